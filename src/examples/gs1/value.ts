import type {Identifier} from './identifiers.ts';
import {NOT_A_DIGIT, type PartProblem} from './parts.ts';

export type ValueProblem =
  | PartProblem
  | {code: 'not-a-digit'}
  | {code: 'forbidden-character'}
  | {code: 'too-short'; needed: number; found: number}
  | {code: 'too-long'; allowed: number; found: number};

/** From `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Checks a value against its identifier, and writes it out: ISO dates, decimals and units. */
export function readValue(
  identifier: Identifier,
  value: string,
  thisYear: number,
): string | (ValueProblem & Span) {
  const found = value.length;
  const readings: string[] = [];
  let start = 0;

  for (const {kind, minLength, maxLength, optional} of identifier.parts) {
    const text = value.slice(start, start + maxLength);
    if (optional && text === '') break;
    const end = start + text.length;

    const forbidden = kind.forbidden.exec(text);
    if (forbidden) {
      const code = kind.forbidden === NOT_A_DIGIT ? 'not-a-digit' : 'forbidden-character';
      const at = start + forbidden.index;
      return {code, start: at, end: at + forbidden[0].length};
    }
    if (text.length < minLength) {
      return {code: 'too-short', needed: start + minLength, found, start: 0, end};
    }
    const reading = kind.read(text, {identifier: identifier.code, thisYear});
    if (typeof reading !== 'string') {
      return {...reading, start: reading.code === 'check-digit' ? end - 1 : start, end};
    }
    readings.push(start > 0 ? (kind.joiner ?? ' ') + reading : reading);
    start = end;
  }

  if (start < found) return {code: 'too-long', allowed: start, found, start, end: found};
  // A temperature carries its minus sign after its digits.
  const written = readings.join('').replace(/^(.+) -$/, identifier.unit ? '−$1' : '$&');
  return identifier.unit ? `${written} ${identifier.unit}` : written;
}
