import type {Root} from 'mdast';
import {plainText} from '../outline.ts';
import type {PageNode} from './compiled-page.ts';

const DESCRIPTION_LENGTH = 160;

/** The start of the first paragraph that has words, for search engines and link previews. */
export function descriptionOf(tree: Root): string {
  const paragraphs = tree.children.filter(({type}) => type === 'paragraph');
  const words = paragraphs.map(plainText).find(Boolean) ?? '';
  if (words.length <= DESCRIPTION_LENGTH) return words;
  const start = Array.from(words).slice(0, DESCRIPTION_LENGTH).join('');
  return /^.{60,}[.!?。](?= |$)/.exec(start)?.[0] ?? `${start.replace(/ \S{0,30}$/, '')}…`;
}

export interface TocEntry {
  /** HTML. */
  value: string;
  id: string;
  level: number;
}

/** The outline beside the page: the headings, and the `<Api>` entries at the levels below theirs. */
export function tocOf(body: PageNode[], level = 7): TocEntry[] {
  return body.flatMap((node) => {
    if (typeof node === 'string' || node[0] === 'p') return [];
    const [name, {id, signature}, ...children] = node;
    if (typeof id === 'string' && /^h[2-6]$/.test(name)) {
      return {value: children.map(htmlOf).join('').trim(), id, level: Number(name[1])};
    }
    if (typeof id !== 'string' || typeof signature !== 'string') return tocOf(children, level);
    return [
      {value: htmlOf(['code', {}, nameIn(signature)]), id, level},
      ...tocOf(children, level + 1),
    ];
  });
}

/** `search` in `async Model.search(domain)`, and `--port` in `-p <port>, --port <port>`. */
function nameIn(signature: string): string {
  const name = signature.startsWith('-')
    ? /--[\w-]+/.exec(signature)
    : /[^\s.@]+?(?=\s*(\(|: | = |$))/.exec(signature);
  return name?.[0] ?? signature;
}

function htmlOf(node: PageNode): string {
  if (typeof node === 'string') return node.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const [name, , ...children] = node;
  const inside = children.map(htmlOf).join('');
  return name === 'code' ? `<code>${inside}</code>` : inside;
}
