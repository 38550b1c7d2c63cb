import path from 'node:path';
import type {Root} from 'mdast';
import {toHast, type Handlers, type Options, type State} from 'mdast-util-to-hast';
import {faultOfName, fileOf} from '../addresses.ts';
import {outlineOf} from '../outline.ts';
import {pageFrom, type Page} from '../pages.ts';
import {parseMdx} from '../parse.ts';
import type {Problem} from '../../support/problem.ts';
import {heading, paragraph, root} from './blocks.ts';
import {code} from './code.ts';
import {element, type Compilation, type Handler} from './compilation.ts';
import type {CompiledPage, PageNode} from './compiled-page.ts';
import {loadGraphviz} from './diagrams.ts';
import {containerDirective, leafDirective, textDirective} from './directives.ts';
import {formula} from './formulas.ts';
import {expression, jsxElement, liftBlocks, moduleSyntax} from './jsx.ts';
import {readResource} from './resources.ts';
import {serialise} from './serialise.ts';
import {descriptionOf, tocOf} from './summary.ts';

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
  mdxjsEsm: moduleSyntax,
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

/** Never throws for a mistake in the page: that is among the result's `problems`. */
export async function compilePage(contentFolder: string, id: string): Promise<CompiledPage> {
  const inputs: CompiledPage['inputs'] = {};
  const read: Compilation['read'] = (file) => {
    const {bytes, digest, stamp} = readResource(contentFolder, file);
    inputs[file] = {digest, stamp};
    return bytes && {bytes, digest};
  };
  const page = pageFrom(id, read(fileOf(id))?.bytes ?? new Uint8Array());
  const problems = [...page.problems];
  const report: Compilation['report'] = ({position}, rule, message) => {
    const {line = 1, column} = position?.start ?? {};
    problems.push({file: page.file, line, column, severity: 'error', message, rule});
  };

  const fault = faultOfName(id);
  if (fault) report({}, 'page-name', `${fault}; rename the page`);

  const tree = parseOrReport(page, problems);
  const outline = outlineOf(tree);
  const compilation: Compilation = {page, outline, read, report, links: [], media: {}};
  if (/graphviz/i.test(page.text)) await loadGraphviz();
  const body = bodyOf(tree, compilation);

  const {frontMatter, toctree} = page;
  return {
    id,
    title: frontMatter.title ?? (outline.title || path.posix.basename(id)),
    description: frontMatter.description ?? descriptionOf(tree),
    frontMatter,
    toctree,
    body,
    toc: tocOf(outline),
    ...inventoryOf(body),
    links: compilation.links,
    media: compilation.media,
    inputs,
    problems,
  };
}

function parseOrReport({file, text}: Page, problems: Problem[]): Root {
  try {
    return parseMdx(text);
  } catch (error) {
    problems.push(syntaxProblem(file, error));
    return {type: 'root', children: []};
  }
}

function syntaxProblem(file: string, error: unknown): Problem {
  const {message, line, column} = error as Error & {line?: number; column?: number};
  // An element that is never closed has its place only in the message.
  const [, startLine = 1, startColumn = 1] = /\((\d+):(\d+)-/.exec(message) ?? [];
  return {
    file,
    line: line ?? Number(startLine),
    column: column ?? Number(startColumn),
    severity: 'error',
    message: `${message}; close the tag or brace, or write \\< and \\{ to show them as text`,
    rule: 'syntax',
  };
}

function bodyOf(tree: Root, compilation: Compilation): PageNode[] {
  liftBlocks(tree, compilation);
  const handlers: Handlers = Object.fromEntries(
    Object.entries(HANDLERS).map(([type, handle]) => [
      type,
      (state: State, node: never) => handle(node, state, compilation),
    ]),
  );
  const html = toHast(tree, {...FOOTNOTES, handlers});
  return serialise(html.type === 'root' ? html.children : [html], compilation);
}

function inventoryOf(body: PageNode[]): Pick<CompiledPage, 'anchors' | 'components'> {
  const [anchors, components] = [new Set<string>(), new Set<string>()];
  const walk = (node: PageNode) => {
    if (typeof node === 'string') return;
    const [name, {id}, ...children] = node;
    if (typeof id === 'string') anchors.add(id);
    if (/^[A-Z]/.test(name)) components.add(name);
    children.forEach(walk);
  };
  body.forEach(walk);
  return {anchors: [...anchors], components: [...components]};
}
