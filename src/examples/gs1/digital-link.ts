import {IDENTIFIERS} from './identifiers.ts';
import type {Piece} from './split.ts';

/** A scanner may first name the symbol: a QR code or a DataMatrix without FNC1. */
const ORIGIN = /^\s*(?:\][Qd]\d)?https?:\/\/[^/?#\s]*/i;

/** The identifiers with which GS1 lets the path of a Digital Link begin. */
const PRIMARY_KEYS = new Set(
  '00 01 253 255 401 402 414 415 417 8003 8004 8006 8010 8013 8017 8018'.split(' '),
);

export const isAddress = (text: string): boolean => ORIGIN.test(text);

/** A stray `%` stays, and is then reported if the value may not hold one. */
function unescaped(written: string): string {
  try {
    return decodeURIComponent(written);
  } catch {
    return written;
  }
}

/** A code, one character, and a value. */
function pieceAt(start: number, code: string, written: string): Piece {
  const end = start + code.length;
  const value = unescaped(written);
  return {
    identifier: IDENTIFIERS.get(code),
    head: {start, end},
    body: {start: end + 1, end: end + 1 + written.length},
    // Older links write a GTIN without its leading zeros.
    value: code === '01' && /^(\d{8}|\d{12,13})$/.test(value) ? value.padStart(14, '0') : value,
    lacksSeparator: false,
  };
}

/**
 * Cuts a GS1 Digital Link into fields, unless its path has no primary key. What comes before the
 * key is the site's own, as are the parameters whose names are not numbers.
 */
export function splitAddress(text: string): Piece[] | undefined {
  const pathStart = ORIGIN.exec(text)?.[0].length ?? 0;
  const [, path = '', query = ''] = /^([^?#]*)([^#]*)/.exec(text.slice(pathStart).trimEnd()) ?? [];
  const piecesIn = (part: string, offset: number, pattern: RegExp) =>
    Array.from(part.matchAll(pattern), ({1: code = '', 2: value = '', index}) =>
      pieceAt(offset + index + 1, code, value),
    );

  // Counting pairs from the end tells a value that looks like a key from a key.
  const pairs = piecesIn(path, pathStart, /\/([^/]+)\/([^/]+)(?=(?:\/[^/]+\/[^/]+)*\/?$)/g);
  const key = pairs.findLastIndex(({identifier}) => PRIMARY_KEYS.has(identifier?.code ?? ''));
  if (key < 0) return undefined;
  return [...pairs.slice(key), ...piecesIn(query, pathStart + path.length, /[?&](\d+)=([^&]*)/g)];
}
