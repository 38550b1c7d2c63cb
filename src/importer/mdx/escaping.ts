import type {InlineCode, Text} from 'mdast';
import {defaultHandlers, type Handle, type Unsafe} from 'mdast-util-to-markdown';

const IN_LABEL: Unsafe['inConstruct'] = ['textDirectiveLabel', 'containerDirectiveLabel'];

/** What the libraries leave unescaped, and MDX would still take for syntax. */
export const UNSAFE: Unsafe[] = [
  {before: ':', character: ':', after: '[\\w[]', inConstruct: 'phrasing'},
  // An address would become a link, and take the label's closing bracket with it.
  {before: '[Ww]{3}', character: '.', inConstruct: IN_LABEL},
  {before: '[ps]', character: ':', after: '/', inConstruct: IN_LABEL},
];

/** Every place where the library might escape something, and some more. */
const MAYBE_SYNTAX = /[\\`*_{}[\]<&|~$#@\t\r]|[:!]$|:\S|[Ww]\.|\n[ \d+=>:-]| \n|^\(/;
const MAYBE_BLOCK_MARKER = /^[ \d+=>:-]/;

// The library tries some sixty patterns on each text, which took two fifths of an import.
// Most text plainly needs none of them.

export const text: Handle = (node: Text, parent, state, info) => {
  const {value} = node;
  const isPlain =
    !MAYBE_SYNTAX.test(value) && !(info.before === '\n' && MAYBE_BLOCK_MARKER.test(value));
  return isPlain ? value : withPlainAmpersands(defaultHandlers.text(node, parent, state, info));
};

/** "P&L" needs no backslash: only what reads like `&amp;` does. */
function withPlainAmpersands(markdown: string): string {
  return markdown.replace(
    /\\(&)(?!#?\w{1,40};)|\\[^]/g,
    (escape, ampersand?: string) => ampersand ?? escape,
  );
}

export function inlineCodeOr(fallback: Handle): Handle {
  const handle: Handle = (node: InlineCode, ...rest) =>
    /^ |[`|\n]/.test(node.value) ? fallback(node, ...rest) : `\`${node.value}\``;
  return Object.assign(handle, {peek: () => '`'});
}
