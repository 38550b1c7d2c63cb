import {dedent, indentOf, sliceLine, textOf, trimBlankLines} from '../lines.ts';
import type {Block, Line} from '../nodes.ts';
import type {BlockRule, Reader} from '../reader.ts';

const LINE_MARKER = /^\|(?: +|$)/;

/** A paragraph, and the literal block that it announces if it ends in `::`. */
export function paragraph(reader: Reader, at: Line): Block[] {
  const text = reader.takeWhile((line) => line.text !== '' && indentOf(line) === 0);
  if (!endsWithLiteralMarker(text.at(-1)?.text ?? '')) {
    return [{type: 'paragraph', at, text, introducesLiteral: false}];
  }
  const isOnlyMarker = text.length === 1 && at.text === '::';
  const literal = literalBlock(reader, text.at(-1) ?? at);
  return isOnlyMarker
    ? literal
    : [{type: 'paragraph', at, text, introducesLiteral: true}, ...literal];
}

function endsWithLiteralMarker(text: string): boolean {
  let backslashes = 0;
  while (text.at(-3 - backslashes) === '\\') backslashes++;
  return text.endsWith('::') && backslashes % 2 === 0;
}

/** `Text::` reads "Text:", and `Text ::` reads "Text". */
export function withoutLiteralMarker(text: Line[]): Line[] {
  const last = text.at(-1);
  if (!last?.text.endsWith('::')) return text;
  const shortened = sliceLine(last, 0, /(^|\s)::$/.test(last.text) ? -2 : -1);
  return trimBlankLines(text.with(-1, shortened));
}

function literalBlock(reader: Reader, marker: Line): Block[] {
  const next = reader.peek();
  if (next?.text)
    reader.report(
      next,
      'a literal block must follow a blank line; add one above',
      'missing-blank-line',
    );
  const indented = dedent(trimBlankLines(reader.takeIndented()));
  const lines = indented.length > 0 ? indented : takeQuoted(reader);
  if (lines[0]) return [{type: 'literalBlock', at: lines[0], value: textOf(lines)}];
  const message = 'no indented block follows "::"; indent one, or write a single colon';
  reader.report(reader.peek() ?? marker, message, 'missing-literal-block');
  return [];
}

/** A literal block need not be indented if each line starts with the same punctuation. */
function takeQuoted(reader: Reader): Line[] {
  const quote = /^[!-/:-@[-`{-~]/.exec(reader.peek()?.text ?? '')?.[0];
  return quote ? reader.takeWhile((line) => line.text.startsWith(quote)) : [];
}

export const doctest: BlockRule = (reader, at) => {
  if (!/^>>>( |$)/.test(at.text)) return;
  return {type: 'doctest', at, value: textOf(reader.takeWhile((line) => line.text !== ''))};
};

export const lineBlock: BlockRule = (reader, at) => {
  const lines = [];
  for (let line, marker; (line = reader.peek()) && (marker = LINE_MARKER.exec(line.text)?.[0]);) {
    reader.take(1);
    const continuation = dedent(reader.takeWhile((next) => indentOf(next) > 0));
    const text = trimBlankLines([sliceLine(line, marker.length), ...continuation]);
    lines.push({indent: Math.max(0, marker.length - 2), text});
  }
  return lines.length > 0 ? {type: 'lineBlock', at, lines} : undefined;
};
