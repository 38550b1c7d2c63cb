import type {Heading, List, PhrasingContent} from 'mdast';
import type {PageElement, PageNode} from '../../../content/compiler/compiled-page.ts';
import type {NavigationItem} from '../../../content/navigation.ts';
import {INTERACTIVE_COMPONENTS} from '../../../content/vocabulary.ts';
import {
  asBlocks,
  asLine,
  childrenOf,
  elementsIn,
  html,
  propOf,
  text,
  textOf,
  type Content,
} from './nodes.ts';
import {tableOf} from './table.ts';

/** What the handlers know of the page that is being written. */
export interface Context {
  /** The URL of a link's or a picture's target, from its `href` or `src`, or its published `file`. */
  urlOf: (target: {address?: string; file?: string}) => string;
  toctree: () => NavigationItem[];
}

type Handler = (node: PageElement, context: Context) => Content[];

export function convert(nodes: PageNode[], context: Context): Content[] {
  return nodes.flatMap((node) =>
    typeof node === 'string'
      ? text(node.replace(/[ \t]*\n[ \t\n]*/g, ' '))
      : (HANDLERS.get(node[0]) ?? contents)(node, context),
  );
}

const contents: Handler = (node, context) => convert(childrenOf(node), context);
const blocks = (node: PageElement, context: Context) => asBlocks(contents(node, context));
const line = (node: PageElement, context: Context) => asLine(contents(node, context));
const slot = (node: PageElement, context: Context) => {
  const given = propOf(node, 'title');
  return given ? [text(given)] : elementsIn(node, 'Slot').flatMap((title) => line(title, context));
};

const strong = (children: PhrasingContent[]): Content[] =>
  children.length > 0 ? [{type: 'strong', children: children.flatMap(unbolded)}] : [];
const unbolded = (node: PhrasingContent) => (node.type === 'strong' ? node.children : [node]);
const label = (children: PhrasingContent[]) => asBlocks(strong(children));

const nothing: Handler = () => [];
const bold: Handler = (node, context) => strong(line(node, context));
const italic: Handler = (node, context) => [{type: 'emphasis', children: line(node, context)}];
const literal: Handler = (node) => [{type: 'inlineCode', value: textOf(node)}];
const term: Handler = (node, context) => label(line(node, context));
const titled: Handler = (node, context) => [
  ...label(slot(node, context)),
  ...blocks(node, context),
];
const tagged: Handler = (node, context) => [
  html(`<${node[0]}>`),
  ...line(node, context),
  html(`</${node[0]}>`),
];

const heading: Handler = (node, context) => [
  {type: 'heading', depth: Number(node[0][1]) as Heading['depth'], children: line(node, context)},
];

const link: Handler = (node, context) => {
  const [address, file] = [propOf(node, 'href'), propOf(node, 'file')];
  const children = line(node, context);
  if (children.length === 0 || (address ?? file) === undefined) return children;
  return [{type: 'link', url: context.urlOf({address, file}), children}];
};

const image: Handler = (node, {urlOf}) => {
  const url = urlOf({address: propOf(node, 'src'), file: propOf(node, 'file')});
  return [{type: 'image', url, alt: propOf(node, 'alt')}];
};

const list: Handler = (node, context) => {
  const items = elementsIn(node, 'li').map((item) => blocks(item, context));
  return [{...listOf(items), ordered: node[0] === 'ol', start: Number(propOf(node, 'start') ?? 1)}];
};

export function listOf(items: ReturnType<typeof asBlocks>[]): List {
  const spread = items.some((item) => item.slice(1).some(({type}) => type !== 'list'));
  return {
    type: 'list',
    spread,
    children: items.map((children) => ({type: 'listItem', spread, children})),
  };
}

const code: Handler = (node, context) => [
  ...label(slot(node, context)),
  {type: 'code', lang: propOf(node, 'language'), value: textOf(node).replace(/\n$/, '')},
];

/** In the notation of GitHub's alerts, which needs no translating. */
const admonition: Handler = (node, context) => {
  const kind = html(`[!${propOf(node, 'type')?.toUpperCase() ?? 'NOTE'}]`);
  return [{type: 'blockquote', children: asBlocks([kind, ...titled(node, context)])}];
};

const api: Handler = (node, context) => [
  ...asBlocks([
    text(`${propOf(node, 'kind') ?? ''} `),
    ...strong([{type: 'inlineCode', value: propOf(node, 'signature') ?? ''}]),
  ]),
  ...blocks(node, context),
];

/** Without its mark, a bad example would read as advice. */
const division: Handler = (node, context) => {
  const mark = EXAMPLE_MARKS.get(propOf(node, 'className'));
  return [...asBlocks(mark ? [text(mark)] : []), ...blocks(node, context)];
};

const EXAMPLE_MARKS = new Map<string | undefined, string>([
  ['good-example', '✓'],
  ['bad-example', '✗'],
]);

/** KaTeX keeps the source of a formula in its MathML. */
const formula: Handler = (node) => {
  const escaped =
    /<annotation[^>]*>(.*?)<\/annotation>/s.exec(propOf(node, 'html') ?? '')?.[1] ?? '';
  const entities = {'&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&amp;': '&'};
  const value = Object.entries(entities).reduce(
    (tex, [from, to]) => tex.replaceAll(from, to),
    escaped,
  );
  return [{type: node[1].isBlock ? 'math' : 'inlineMath', value}];
};

const video: Handler = (node) => {
  const youtube = propOf(node, 'youtube');
  const id = encodeURIComponent(youtube ?? propOf(node, 'vimeo') ?? '');
  const url = youtube ? `https://www.youtube.com/watch?v=${id}` : `https://vimeo.com/${id}`;
  return asBlocks([{type: 'link', url, children: [text(propOf(node, 'title') ?? url)]}]);
};

const toctree: Handler = (node, context) => {
  const below = (items: NavigationItem[], depth: number): List[] => {
    if (depth === 0 || items.length === 0) return [];
    const entries = items.map((item) => {
      const address = item.kind === 'link' ? item.url : item.address && encodeURI(item.address);
      const words = text(item.title);
      const title = asBlocks([
        address ? {type: 'link', url: context.urlOf({address}), children: [words]} : words,
      ]);
      return [...title, ...below(item.kind === 'link' ? [] : item.children, depth - 1)];
    });
    return [listOf(entries)];
  };
  return below(context.toctree(), Number(propOf(node, 'depth') ?? 2));
};

/** A file cannot compute, so it gives the example's starting values. */
const interactive: Handler = ([name, props]) => [
  {type: 'code', lang: 'json', value: JSON.stringify({[name]: props}, null, 2)},
];

const each = (names: string, handler: Handler) =>
  names.split(' ').map((name) => [name, handler] as const);

/** Any other element gives its contents. */
const HANDLERS = new Map<string, Handler>([
  ...each('h1 h2 h3 h4 h5 h6', heading),
  ...each('p section figure figcaption dl dd details Fields Cards Tabs', blocks),
  ...each('strong b', bold),
  ...each('em i cite dfn var', italic),
  ...each('code kbd samp', literal),
  ...each('sub sup', tagged),
  ...each('ul ol', list),
  ...each('pre CodeBlock', code),
  ...each('dt summary', term),
  ...each('Card Spoiler TabItem', titled),
  ...each('Slot Head svg style script', nothing),
  ...each(Object.keys(INTERACTIVE_COMPONENTS).join(' '), interactive),
  ['a', link],
  ['div', division],
  ['img', image],
  ['br', () => [{type: 'break'}]],
  ['hr', () => [{type: 'thematicBreak'}]],
  ['del', (node, context) => [{type: 'delete', children: line(node, context)}]],
  ['blockquote', (node, context) => [{type: 'blockquote', children: blocks(node, context)}]],
  [
    'span',
    (node, context) =>
      (/^ui-(label|menu)$/.test(propOf(node, 'className') ?? '') ? bold : contents)(node, context),
  ],
  [
    'table',
    (node, context) => [
      ...elementsIn(node, 'caption').flatMap((caption) => term(caption, context)),
      tableOf(node, (cell) => line(cell, context)),
    ],
  ],
  ['Admonition', admonition],
  ['Api', api],
  ['Diagram', (node) => asBlocks([text(propOf(node, 'description') ?? '')])],
  [
    'Field',
    (node, context) => [...label([text(propOf(node, 'name') ?? '')]), ...blocks(node, context)],
  ],
  ['DocCardList', (_, context) => toctree(['Toctree', {depth: 1}], context)],
  ['Formula', formula],
  ['Mermaid', (node) => [{type: 'code', lang: 'mermaid', value: propOf(node, 'value') ?? ''}]],
  ['Toctree', toctree],
  ['Video', video],
]);
