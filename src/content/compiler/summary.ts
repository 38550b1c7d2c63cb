import type {Nodes, Root} from 'mdast';
import {plainText, type Outline} from '../outline.ts';
import type {CompiledPage} from './compiled-page.ts';

const DESCRIPTION_LENGTH = 160;

/** The start of the first paragraph that has words, for search engines and link previews. */
export function descriptionOf(tree: Root): string {
  const paragraphs = tree.children.filter(({type}) => type === 'paragraph');
  const words = paragraphs.map(plainText).find(Boolean) ?? '';
  if (words.length <= DESCRIPTION_LENGTH) return words;
  const start = Array.from(words).slice(0, DESCRIPTION_LENGTH).join('');
  return /^.{60,}[.!?。](?= |$)/.exec(start)?.[0] ?? `${start.replace(/ \S{0,30}$/, '')}…`;
}

export function tocOf({headings}: Outline): CompiledPage['toc'] {
  return headings
    .filter(({node}) => node.depth > 1)
    .map(({node, id}) => ({value: htmlOf(node).trim(), id, level: node.depth}));
}

function htmlOf(node: Nodes): string {
  const escape = (words: string) => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  if (node.type === 'inlineCode') return `<code>${escape(node.value)}</code>`;
  if (node.type === 'text') return escape(node.value);
  const isWrapper = 'children' in node && node.type !== 'textDirective';
  return isWrapper ? node.children.map(htmlOf).join('') : escape(plainText(node));
}
