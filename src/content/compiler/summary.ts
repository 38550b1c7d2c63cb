import type {Nodes, Root} from 'mdast';
import {plainText, type Outline} from '../outline.ts';
import {propsOf} from '../plain-data.ts';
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

/** The headings, and the `<Api>` entries at the levels below theirs. */
export function tocOf(tree: Root, {headings}: Outline): CompiledPage['toc'] {
  const ids = new Map(headings.map(({node, id}) => [node, id]));
  const within = (node: Nodes, level: number): CompiledPage['toc'] => {
    if (node.type === 'heading') {
      const id = ids.get(node) ?? '';
      return node.depth > 1 ? [{value: htmlOf(node).trim(), id, level: node.depth}] : [];
    }
    if (!('children' in node) || node.type === 'paragraph') return [];
    const isApi = node.type === 'mdxJsxFlowElement' && node.name === 'Api';
    const {id, signature} = isApi ? propsOf(node) : {};
    if (typeof id !== 'string' || typeof signature !== 'string')
      return node.children.flatMap((child) => within(child, level));
    const value = htmlOf({type: 'inlineCode', value: nameIn(signature)});
    return [{value, id, level}, ...node.children.flatMap((child) => within(child, level + 1))];
  };
  return within(tree, 7);
}

/** `search` in `async Model.search(domain)`, and `--port` in `-p <port>, --port <port>`. */
function nameIn(signature: string): string {
  const name = signature.startsWith('-')
    ? /--[\w-]+/.exec(signature)
    : /[^\s.@]+?(?=\s*(\(|: | = |$))/.exec(signature);
  return name?.[0] ?? signature;
}

function htmlOf(node: Nodes): string {
  const escape = (words: string) => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  if (node.type === 'inlineCode') return `<code>${escape(node.value)}</code>`;
  if (node.type === 'text') return escape(node.value);
  const isWrapper = 'children' in node && node.type !== 'textDirective';
  return isWrapper ? node.children.map(htmlOf).join('') : escape(plainText(node));
}
