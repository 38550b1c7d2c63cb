import {inlineElement, separated, text, type Phrasing} from './builders.ts';
import {flatMap} from './flat-map.ts';

const WORD = /[^\s\p{P}\p{S}]/u;
const MAYBE_ADDRESS = /www\.|:\/\/|@/i;
const INSIDE_ADDRESS = /(?<=\bwww)(?=\.\S)|(?<=https?:)(?=\/\/\S)|(?<=[\w.+-])(?=@[\w-]+\.[\w-])/i;

/** What stands around a run of inline content. Markdown cannot nest these in themselves. */
export interface Context {
  oneLine?: boolean;
  /** An admonition's title, which ends at the first `]` without a partner, even one in code. */
  label?: boolean;
  link?: boolean;
  strong?: boolean;
  emphasis?: boolean;
}

/** Reshapes the content of a paragraph, heading or cell so that Markdown reads it back the same. */
export function tidyPhrasing(nodes: Phrasing[], context: Context = {}): Phrasing[] {
  const tidied = tidyRun(nodes, context);
  takeEdgeSpace(tidied);
  return tidied;
}

function tidyRun(nodes: Phrasing[], context: Context): Phrasing[] {
  const run: Phrasing[] = [];
  for (const node of nodes) append(run, node, context);
  const fitted = run.map((node, index) => fit(node, context, run[index - 1], run[index + 1]));
  return context.link ? fitted : flatMap(fitted, unlinked);
}

/** GFM links whatever looks like an address, escaped or not. A tag that shows nothing parts it. */
function unlinked(node: Phrasing): Phrasing | Phrasing[] {
  if (node.type !== 'text' || !MAYBE_ADDRESS.test(node.value)) return node;
  const parts = node.value.split(INSIDE_ADDRESS).map((part) => [text(part)]);
  return separated(parts, () => inlineElement('wbr'));
}

function append(run: Phrasing[], node: Phrasing, context: Context): void {
  if (node.type === 'text') {
    appendText(run, node.value, context);
    return;
  }
  if (node.type === 'inlineCode' || node.type === 'inlineMath') {
    if (context.oneLine || node.type === 'inlineMath' || node.value.includes('`'))
      node.value = node.value.replaceAll('\n', ' ');
    const endsLabel = context.label && /[[\]\\]/.test(node.value);
    if (!node.value.trim()) appendText(run, node.value, context);
    else run.push(endsLabel ? inlineElement('code', {}, [text(node.value)]) : node);
    return;
  }
  if (!('children' in node)) return void run.push(node);

  const isSpan = node.type === 'link' || node.type === 'strong' || node.type === 'emphasis';
  if ((node.type === 'mdxJsxTextElement' && !node.name) || (isSpan && context[node.type])) {
    for (const child of node.children) append(run, child, context);
    return;
  }
  // MDX takes a line that ends or starts with a tag for a block, so elements stay on one line.
  const inner = isSpan
    ? {[node.type]: true}
    : {oneLine: node.type !== 'textDirective' || context.oneLine};
  node.children = tidyRun(node.children, {...context, ...inner});
  if (node.type === 'mdxJsxTextElement') return void run.push(node);
  const [before, after] = takeEdgeSpace(node.children);
  appendText(run, before, context);
  if (node.children.length > 0) run.push(node);
  appendText(run, after, context);
}

function appendText(run: Phrasing[], value: string, {oneLine}: Context): void {
  if (!value) return;
  const last = run.at(-1);
  if (last?.type === 'text') last.value += oneLine ? value.replaceAll('\n', ' ') : value;
  else run.push(text(oneLine ? value.replaceAll('\n', ' ') : value));
}

/** Removes the white space at both ends of a run, and returns it. */
function takeEdgeSpace(run: Phrasing[]): [string, string] {
  let [before, after] = ['', ''];
  const first = run[0];
  if (first?.type === 'text') {
    before = /^[ \n\u00a0]*/.exec(first.value)?.[0] ?? '';
    first.value = first.value.slice(before.length);
    if (!first.value) run.shift();
  }
  const last = run.at(-1);
  if (last?.type === 'text') {
    after = last.value.slice(last.value.trimEnd().length);
    last.value = last.value.trimEnd();
    if (!last.value) run.pop();
  }
  return [before, after];
}

/** Adapts a node to its neighbours, with an element where Markdown's own form would misread. */
function fit(node: Phrasing, context: Context, previous?: Phrasing, next?: Phrasing): Phrasing {
  if (node.type === 'text') {
    if (node.value.includes('\n')) {
      node.value = node.value.split('\n').map(trimAtBreaks).join('\n').replace(/\n+/g, '\n');
    }
    if (isBareTag(previous)) node.value = node.value.replace(/^\n/, ' ');
    if (isBareTag(next)) node.value = node.value.replace(/\n$/, ' ');
  } else if (
    (node.type === 'inlineCode' || node.type === 'inlineMath') &&
    previous?.type === node.type
  ) {
    return inlineElement('span', {}, [node]);
  } else if (node.type === 'strong' || node.type === 'emphasis') {
    const touchesSpan = previous?.type === 'strong' || previous?.type === 'emphasis';
    const cannotOpen = isWordAt(previous, -1) && !isWordAt(node.children[0], 0);
    const cannotClose = isWordAt(next, 0) && !isWordAt(node.children.at(-1), -1);
    if (touchesSpan || cannotOpen || cannotClose) {
      const children = tidyRun(node.children, {oneLine: true, link: context.link});
      return inlineElement(node.type === 'strong' ? 'strong' : 'em', {}, children);
    }
  }
  return node;
}

function trimAtBreaks(line: string, index: number, lines: string[]): string {
  const start = index > 0 ? line.replace(/^ +/, '') : line;
  return index < lines.length - 1 ? start.trimEnd() : start;
}

const isBareTag = (node?: Phrasing) =>
  node?.type === 'mdxJsxTextElement' && node.children.length === 0;

const isWordAt = (node: Phrasing | undefined, index: number) =>
  node?.type === 'text' && WORD.test(node.value.at(index) ?? '');
