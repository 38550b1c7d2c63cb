import {identifierAtStart, IDENTIFIERS, type Identifier} from './identifiers.ts';
import type {Span} from './value.ts';

/** Where a field seems to be, before its value is checked. */
export interface Piece {
  identifier: Identifier | undefined;
  /** The identifier with any brackets; if it is unknown, what stands in its place. */
  head: Span;
  body: Span;
  /** The value, where it is not written as it is. */
  value?: string;
  /** Another field follows without the separator that a real label has there. */
  lacksSeparator: boolean;
}

/** The GS character, the ways in which people write it, and Odoo's longer stand-in for it. */
const SPELT_SEPARATOR = String.raw`[\x1d␝]|\\x1[dD]|<GS>|Alt029`;
const SEPARATOR = `(?:${SPELT_SEPARATOR}|#)`;
const GAP = String.raw`(?:\s|${SEPARATOR})`;
const BRACKETED = String.raw`(?:\(\d{2,4}\)|\[\d{2,4}\])`;

/** A scanner may first name the symbol that it read, such as `]C1` for GS1-128. */
const PREAMBLE = new RegExp(String.raw`^\s*(?:\](?:C1|d2|Q3|e0|J1))?${GAP}*`);
const LEADING_GAP = new RegExp(`^${GAP}*`);
const HAS_SEPARATOR = new RegExp(SEPARATOR);
const LEADING_BRACKETS = new RegExp(`^${BRACKETED}`);

/** `#` stands for the separator, except in a value of which GS1 lets it be a part. */
function gapAfter(identifier: Identifier | undefined): string {
  const takesHash = identifier?.parts.some(({kind}) => !kind.forbidden.test('#'));
  return takesHash ? String.raw`(?:\s|${SPELT_SEPARATOR})` : GAP;
}

const upTo = (ending: string) => new RegExp(`^.*?(?=${ending})`, 's');

/** Where `pattern` ends when it is matched at `start`. */
const skip = (pattern: RegExp, text: string, start: number) =>
  start + (pattern.exec(text.slice(start))?.[0].length ?? 0);

function bracketedPiece(text: string, start: number): Piece {
  const head = {start, end: skip(LEADING_BRACKETS, text, start)};
  const bodyStart = skip(/^\s*/, text, head.end);
  const identifier = IDENTIFIERS.get(text.slice(start + 1, head.end - 1));
  const ending = `${gapAfter(identifier)}*(?:${BRACKETED}|$)`;
  return {
    identifier,
    head,
    body: {start: bodyStart, end: skip(upTo(ending), text, bodyStart)},
    lacksSeparator: false,
  };
}

function plainPiece(text: string, start: number): Piece {
  const identifier = identifierAtStart(text.slice(start));
  if (!identifier) {
    const end = skip(/^(?:\d{1,4}|.)/su, text, start);
    return {identifier, head: {start, end}, body: {start: end, end}, lacksSeparator: false};
  }
  const head = {start, end: start + identifier.code.length};
  const bodyStart = skip(/^\s*/, text, head.end);
  const gapStart = skip(upTo(`${gapAfter(identifier)}|$`), text, bodyStart);
  const fullEnd = Math.min(bodyStart + identifier.maxLength, gapStart);
  // Like Odoo, let a value of the greatest length end by itself, if a field can start after it.
  const endsWhenFull = !identifier.needsSeparator || identifierAtStart(text.slice(fullEnd));
  const end = endsWhenFull ? fullEnd : gapStart;

  const next = skip(LEADING_GAP, text, end);
  const lacksSeparator =
    identifier.needsSeparator && next < text.length && !HAS_SEPARATOR.test(text.slice(end, next));
  return {identifier, head, body: {start: bodyStart, end}, lacksSeparator};
}

export const isBracketed = (text: string): boolean =>
  LEADING_BRACKETS.test(text.slice(skip(PREAMBLE, text, 0)));

/** Cuts a barcode into fields, whether it is as a scanner sends it or as a label prints it. */
export function* split(text: string): Generator<Piece> {
  const pieceAt = isBracketed(text) ? bracketedPiece : plainPiece;
  let start = skip(PREAMBLE, text, 0);
  while (start < text.length) {
    const piece = pieceAt(text, start);
    yield piece;
    start = skip(LEADING_GAP, text, piece.body.end);
  }
}
