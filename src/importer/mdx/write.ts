import type {Link, Paragraph, Table} from 'mdast';
import {
  directiveToMarkdown,
  type ContainerDirective,
  type TextDirective,
} from 'mdast-util-directive';
import {gfmToMarkdown} from 'mdast-util-gfm';
import {mathToMarkdown} from 'mdast-util-math';
import {mdxToMarkdown} from 'mdast-util-mdx';
import {mdxJsxToMarkdown, type MdxJsxFlowElement, type MdxJsxTextElement} from 'mdast-util-mdx-jsx';
import {
  defaultHandlers,
  toMarkdown,
  type Handle,
  type Options,
  type State,
  type Unsafe,
} from 'mdast-util-to-markdown';
import {stringify} from 'yaml';
import type {FrontMatter} from '../../content/front-matter.ts';
import {handlerOf, QUICK_HANDLERS} from '../../content/quick-markdown.ts';
import {inlineElement, soleParagraph, type Flow} from './builders.ts';

const LINE_LENGTH = 100;
/** Elements whose children are their parts, and need no blank lines between them. */
const STRUCTURES = new Set(['table', 'thead', 'tbody', 'tr', 'dl', 'ol', 'Fields']);
/** Elements that go on one line with their content, if that is one line. */
const ONE_LINERS = new Set([
  'td',
  'th',
  'dt',
  'dd',
  'li',
  'caption',
  'figcaption',
  'summary',
  'Field',
]);
/** An address that GFM is sure to link from its first character to its last. */
const PLAIN_ADDRESS = /^https?:\/\/[a-z\d-]+(\.[a-z\d-]+)+(\/([\w./#?=%-]*[a-z\d/])?)?$/i;

const IN_LABEL: Unsafe['inConstruct'] = ['textDirectiveLabel', 'containerDirectiveLabel'];

/** What the libraries leave unescaped, and MDX would still take for syntax. */
const UNSAFE: Unsafe[] = [
  {before: ':', character: ':', after: '[\\w[]', inConstruct: 'phrasing'},
  // An address would become a link, and take the label's closing bracket with it.
  {before: '[Ww]{3}', character: '.', inConstruct: IN_LABEL},
  {before: '[ps]', character: ':', after: '/', inConstruct: IN_LABEL},
];

const inlineJsx = handlerOf(mdxJsxToMarkdown({quoteSmart: true}), 'mdxJsxTextElement');
const directive = handlerOf(directiveToMarkdown(), 'containerDirective');
const alignedTable = handlerOf(gfmToMarkdown(), 'table');
const raggedTable = handlerOf(gfmToMarkdown({tablePipeAlign: false}), 'table');

/** Pipes line up, unless that would make the table wider than a line. */
const table: Handle = (node: Table, ...rest) => {
  const fits = (markdown: string) =>
    markdown.split('\n').every((line) => line.length <= LINE_LENGTH);
  const ragged = raggedTable(node, ...rest);
  const aligned = fits(ragged) && alignedTable(node, ...rest);
  return aligned && fits(aligned) ? aligned : ragged;
};

/** The library's own handler indents twice inside a directive, and spreads every table row out. */
const flowJsx: Handle = (node: MdxJsxFlowElement, parent, state, info) => {
  const name = node.name ?? '';
  const empty = inlineJsx(
    {...inlineElement(name), attributes: node.attributes},
    parent,
    state,
    info,
  );
  if (node.children.length === 0) return empty;
  const [open, close] = [empty.replace(/ \/>$/, '>'), `</${name}>`];
  const content = state.containerFlow(node, info);
  const isOneLine = ONE_LINERS.has(name) && soleParagraph(node.children) && !content.includes('\n');
  if (isOneLine) return open + content + close;
  return [
    open,
    state.indentLines(content, (line, _, blank) => (blank ? line : `  ${line}`)),
    close,
  ].join('\n');
};

/** At the left margin, MDX would run a paragraph that starts with `import` or `export` as code. */
const paragraph: Handle = (node: Paragraph, parent, state, info) => {
  const markdown = defaultHandlers.paragraph(node, parent, state, info);
  const isIndented = parent?.type === 'listItem' || parent?.type === 'mdxJsxFlowElement';
  if (isIndented || !/^(import|export)\b/.test(markdown)) return markdown;
  return `&#${markdown.charCodeAt(0)};${markdown.slice(1)}`;
};

/** The library escapes a label as inline text only if it is given as a paragraph. */
const containerDirective: Handle = (node: ContainerDirective, ...rest) => {
  const children = node.children.map((child) =>
    child.type === 'paragraph' && child.data?.directiveLabel
      ? {...child, children: [child]}
      : child,
  );
  return directive({...node, children}, ...rest);
};

const inlineDirective = handlerOf(directiveToMarkdown({quoteSmart: true}), 'textDirective');

/** Quotes do not hide a prop's bracket from the label around it, nor its pipe from the cell. */
const isEnclosed = ({stack}: State) =>
  stack.includes('containerDirectiveLabel') || stack.includes('tableCell');
const encoded = (props: string) => props.replace(/[[\]\\|]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const textJsx: Handle = (node: MdxJsxTextElement, parent, state, info) => {
  const whole = inlineJsx(node, parent, state, info);
  if (!isEnclosed(state)) return whole;
  const end = inlineJsx({...node, children: []}, parent, state, info).length - ' />'.length;
  return encoded(whole.slice(0, end)) + whole.slice(end);
};

const textDirective: Handle = (node: TextDirective, parent, state, info) => {
  const whole = inlineDirective(node, parent, state, info);
  if (!node.attributes?.title || !isEnclosed(state)) return whole;
  const start = inlineDirective({...node, attributes: {}}, parent, state, info).length;
  return whole.slice(0, start) + encoded(whole.slice(start));
};

const isAddress = ({url, children: [child, ...others]}: Link) =>
  others.length === 0 && child?.type === 'text' && child.value === url && PLAIN_ADDRESS.test(url);

const link: Handle = (node: Link, parent, state, info) => {
  const standsFree = /^[ \n]$/.test(info.before) && /^[ \n.,]$/.test(info.after);
  return standsFree && isAddress(node) ? node.url : defaultHandlers.link(node, parent, state, info);
};

const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  extensions: [
    gfmToMarkdown(),
    mdxToMarkdown({quoteSmart: true}),
    directiveToMarkdown({quoteSmart: true}),
    mathToMarkdown({singleDollarTextMath: false}),
  ],
  handlers: {
    ...QUICK_HANDLERS,
    containerDirective,
    table,
    paragraph,
    link: Object.assign(link, {peek: () => '['}),
    mdxJsxFlowElement: flowJsx,
    mdxJsxTextElement: Object.assign(textJsx, {peek: () => '<'}),
    textDirective: Object.assign(textDirective, {peek: () => ':'}),
  },
  unsafe: UNSAFE,
  join: [
    (_left, _right, parent) =>
      'name' in parent && STRUCTURES.has(parent.name ?? '') ? 0 : undefined,
  ],
};

export function writeMdx(frontMatter: FrontMatter, children: Flow[]): string {
  const body = toMarkdown({type: 'root', children}, OPTIONS);
  if (Object.keys(frontMatter).length === 0) return body;
  return `---\n${stringify(frontMatter, {lineWidth: 0, version: '1.1'})}---\n\n${body}`;
}
