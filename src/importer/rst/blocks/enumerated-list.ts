import {indentOf} from '../lines.ts';
import type {Numbering} from '../nodes.ts';
import type {BlockRule, Reader} from '../reader.ts';

const MARKER = /^(\(?)(\d{1,9}|[a-zA-Z#]|[ivxlcdm]{1,15}|[IVXLCDM]{1,15})([.)])(?: +|$)/;
const ROMAN = /^M{0,4}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;
const NUMERALS: Record<string, number> = {I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000};

const NUMBERINGS: [Numbering, RegExp][] = [
  ['arabic', /^(\d+|#)$/],
  ['loweralpha', /^[a-z]$/],
  ['upperalpha', /^[A-Z]$/],
  ['lowerroman', /^[ivxlcdm]+$/],
  ['upperroman', /^[IVXLCDM]+$/],
];

interface Enumerator {
  /** The punctuation around the number: `.`, `)` or `()`. */
  format: string;
  numbering: Numbering;
  ordinal: number;
  isAutomatic: boolean;
  width: number;
}

export const enumeratedList: BlockRule = (reader, at) => {
  const first = itemAt(reader);
  if (!first) return;
  const items = [];
  for (let item: Enumerator | undefined = first; item;) {
    items.push(reader.parseNested(reader.takeAligned(item.width)));
    const next = itemAt(reader, first.numbering);
    item = next && follows(next, item) ? next : undefined;
  }
  return {type: 'enumeratedList', at, numbering: first.numbering, start: first.ordinal, items};
};

/** "A. Einstein was…" starts a paragraph: an item's next line is blank, indented or the next item. */
function itemAt(reader: Reader, expected?: Numbering): Enumerator | undefined {
  const item = parseEnumerator(reader.peek()?.text ?? '', expected);
  const below = reader.peek(1);
  if (!item || !below?.text || indentOf(below) > 0) return item;
  const next = parseEnumerator(below.text, item.numbering);
  return next && follows(next, item) ? item : undefined;
}

function follows(next: Enumerator, item: Enumerator): boolean {
  if (next.format !== item.format) return false;
  if (next.isAutomatic) return true;
  return (
    !item.isAutomatic && next.numbering === item.numbering && next.ordinal === item.ordinal + 1
  );
}

function parseEnumerator(text: string, expected?: Numbering): Enumerator | undefined {
  const [marker, open = '', number = '', close = ''] = MARKER.exec(text) ?? [];
  if (!marker || (open && close === '.')) return undefined;
  const possible = NUMBERINGS.filter(([, pattern]) => pattern.test(number)).map(([name]) => name);
  // A lone "i" is the Roman one, unless it follows "h".
  const likeliest = /^i$/i.test(number) ? possible.at(-1) : possible[0];
  const numbering = possible.find((name) => name === expected) ?? likeliest ?? 'arabic';
  const isAutomatic = number === '#';
  const ordinal = isAutomatic ? 1 : ordinalOf(number.toUpperCase(), numbering);
  if (ordinal === undefined) return undefined;
  return {format: open + close, numbering, ordinal, isAutomatic, width: marker.length};
}

function ordinalOf(number: string, numbering: Numbering): number | undefined {
  if (numbering === 'arabic') return Number(number);
  if (numbering.endsWith('alpha')) return number.charCodeAt(0) - 'A'.charCodeAt(0) + 1;
  if (!ROMAN.test(number)) return undefined;
  const values = Array.from(number, (numeral) => NUMERALS[numeral] ?? 0);
  return values.reduce(
    (sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value),
    0,
  );
}
