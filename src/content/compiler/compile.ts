import path from 'node:path';
import type {Root} from 'mdast';
import {toHast, type Handlers, type Options, type State} from 'mdast-util-to-hast';
import type {Document} from '../mdx/document.ts';
import {isHtml} from '../mdx/references.ts';
import {heading, paragraph, root} from './blocks.ts';
import {code} from './code.ts';
import {element, type Compilation, type Handler} from './compilation.ts';
import type {PageNode, Rendition, Script} from './compiled-page.ts';
import {loadGraphviz} from './diagrams.ts';
import {containerDirective, leafDirective, textDirective} from './directives.ts';
import {formula} from './formulas.ts';
import {expression, jsxElement, liftBlocks} from './jsx.ts';
import {serialise} from './serialise.ts';
import {descriptionOf} from './summary.ts';
import {publishUrl} from './targets.ts';

/** The node types that we add to Markdown, or show in our own way. */
const HANDLERS: Record<string, Handler<never>> = {
  code,
  containerDirective,
  heading,
  inlineMath: formula,
  leafDirective,
  math: formula,
  mdxFlowExpression: expression,
  mdxJsxFlowElement: jsxElement,
  mdxJsxTextElement: jsxElement,
  mdxTextExpression: expression,
  mdxjsEsm: () => undefined,
  paragraph,
  root,
  textDirective,
};

/** Components stand in for the English words, so that they can be translated. */
const FOOTNOTES: Options = {
  clobberPrefix: '',
  footnoteLabelTagName: 'FootnotesTitle',
  footnoteBackLabel: () => '',
  footnoteBackContent: () => [element('FootnoteReturn')],
};

/** Turns a page's tree into data. Unless the page `isSound`, it gets only a title. */
export async function compile(
  page: Document,
  read: Compilation['read'],
  isSound: boolean,
): Promise<Rendition> {
  const {id, frontMatter, outline} = page;
  const tree: Root = (isSound && page.tree) || {type: 'root', children: []};
  const compilation: Compilation = {page, outline, read, media: {}, expressions: []};
  if (/graphviz/i.test(page.text)) await loadGraphviz();
  const body = bodyOf(tree, compilation);
  return {
    title: frontMatter.title ?? (outline.title || frontMatter.id || path.posix.basename(id)),
    description: frontMatter.description ?? descriptionOf(tree),
    image: publishUrl(frontMatter.image, compilation)?.name,
    body,
    components: [...new Set(body.flatMap(componentsIn))],
    media: compilation.media,
    script: isSound ? scriptOf(compilation) : undefined,
  };
}

function scriptOf({page: {all, scope}, expressions}: Compilation): Script | undefined {
  const statements = all('mdxjsEsm')
    .map(({value}) => value)
    .join('\n');
  if (!statements && expressions.length === 0) return undefined;
  const runs = scope.code.length + expressions.length > 0;
  return {
    statements,
    names: scope.names,
    expressions,
    partials: Object.fromEntries(scope.partials),
    runs,
  };
}

function bodyOf(tree: Root, compilation: Compilation): PageNode[] {
  liftBlocks(tree);
  const handlers: Handlers = Object.fromEntries(
    Object.entries(HANDLERS).map(([type, handle]) => [
      type,
      (state: State, node: never) => handle(node, state, compilation),
    ]),
  );
  const html = toHast(tree, {...FOOTNOTES, handlers});
  return serialise(html.type === 'root' ? html.children : [html], compilation);
}

function componentsIn(node: PageNode): string[] {
  if (typeof node === 'string') return [];
  const [name, , ...children] = node;
  return [...(isHtml(name) ? [] : [name]), ...children.flatMap(componentsIn)];
}
