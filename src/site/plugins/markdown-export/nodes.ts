import type {BlockContent, PhrasingContent} from 'mdast';
import type {PageElement, PageNode} from '../../../content/compiler/compiled-page.ts';

export type Content = BlockContent | PhrasingContent;

const BLOCKS = new Set<Content['type']>([
  'blockquote',
  'code',
  'heading',
  'list',
  'math',
  'paragraph',
  'table',
  'thematicBreak',
]);

const isBlock = (node: Content): node is BlockContent => BLOCKS.has(node.type);
const isBlank = (node?: PhrasingContent) => node?.type === 'text' && !node.value.trim();

export const text = (value: string): PhrasingContent => ({type: 'text', value});
export const html = (value: string): PhrasingContent => ({type: 'html', value});

/** Puts each run of words between blocks in a paragraph. */
export function asBlocks(nodes: Content[]): BlockContent[] {
  const blocks: BlockContent[] = [];
  let run: PhrasingContent[] = [];
  const endRun = () => {
    const children = trimmed(run);
    if (children.length > 0) blocks.push({type: 'paragraph', children});
    run = [];
  };
  for (const node of nodes) {
    if (isBlock(node)) {
      endRun();
      blocks.push(node);
    } else run.push(node);
  }
  endRun();
  return blocks;
}

/** Flattens blocks for a place that takes one line, such as a table's cell. */
export function asLine(nodes: Content[]): PhrasingContent[] {
  return asBlocks(nodes)
    .flatMap(linesOf)
    .flatMap((line, index) => (index > 0 ? [html('<br>'), ...line] : line));
}

function linesOf(block: BlockContent): PhrasingContent[][] {
  switch (block.type) {
    case 'paragraph':
    case 'heading':
      return [block.children.map((node) => (node.type === 'break' ? html('<br>') : node))];
    case 'code':
    case 'math':
      return block.value.split('\n').map((value) => (value ? [{type: 'inlineCode', value}] : []));
    case 'blockquote':
      return [asLine(block.children as BlockContent[])];
    case 'list':
      return block.children.map((item) => [text('• '), ...asLine(item.children as BlockContent[])]);
    case 'table':
      return block.children.map((row) =>
        row.children.flatMap((cell) => [...cell.children, text('; ')]),
      );
    default:
      return [];
  }
}

function trimmed(run: PhrasingContent[]): PhrasingContent[] {
  const start = run.findIndex((node) => !isBlank(node));
  if (start < 0) return [];
  const kept = run.slice(start, run.findLastIndex((node) => !isBlank(node)) + 1);
  const words: PhrasingContent[] = [];
  for (const node of kept) {
    const previous = words.at(-1);
    if (node.type === 'text' && previous?.type === 'text') {
      previous.value = `${previous.value}${node.value}`.replace(/ {2,}/g, ' ');
    } else words.push({...node});
  }
  const [first, last] = [words[0], words.at(-1)];
  if (first?.type === 'text') first.value = first.value.trimStart();
  if (last?.type === 'text') last.value = last.value.trimEnd();
  return words;
}

export function childrenOf([, , ...children]: PageElement): PageNode[] {
  return children;
}

export function elementsIn(parent: PageElement, ...names: string[]): PageElement[] {
  return childrenOf(parent).filter(
    (child): child is PageElement => typeof child !== 'string' && names.includes(child[0]),
  );
}

/** The characters of a node, as in a `<pre>`. A slot, such as a title, is not part of them. */
export function textOf(node: PageNode): string {
  if (typeof node === 'string') return node;
  if (node[0] === 'br') return '\n';
  return node[0] === 'Slot' ? '' : childrenOf(node).map(textOf).join('');
}

export function propOf([, props]: PageElement, name: string): string | undefined {
  const value = props[name];
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
