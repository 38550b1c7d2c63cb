import {partsOf, type SyntaxNode} from './parser.ts';

const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[^])/g;
const SIMPLE_ESCAPES = new Map(
  Object.entries({a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': ''}),
);

/** Gives the text of an f-string's `interpolation` node, if that can be known. */
type Interpolate = (interpolation: SyntaxNode) => string | undefined;

/** The value of a string literal, or of several side by side. Anything else has none. */
export function stringOf(node: SyntaxNode, interpolate?: Interpolate): string | undefined {
  if (node.type === 'concatenated_string' || node.type === 'parenthesized_expression')
    return joined(partsOf(node).map((part) => stringOf(part, interpolate)));
  if (node.type !== 'string') return undefined;
  const prefix = node.firstChild?.text.toLowerCase() ?? '';
  return joined(
    partsOf(node).map((part) => {
      if (part.type === 'interpolation') return interpolate?.(part);
      if (part.type !== 'string_content') return '';
      const text = prefix.includes('f') ? part.text.replace(/([{}])\1/g, '$1') : part.text;
      return prefix.includes('r') ? text : text.replace(ESCAPE, unescaped);
    }),
  );
}

const joined = (parts: (string | undefined)[]) =>
  parts.includes(undefined) ? undefined : parts.join('');

/** Python leaves an escape that it does not know as it is written. */
function unescaped(written: string, escape: string): string {
  if (/^[\\'"]$/.test(escape)) return escape;
  const code = /^[0-7]/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : (SIMPLE_ESCAPES.get(escape) ?? written);
}
