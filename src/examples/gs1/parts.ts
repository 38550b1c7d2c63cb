import Big from 'big.js';
import {checkDigit} from './check-digit.ts';
import {isoDate} from './dates.ts';

export type PartProblem =
  {code: 'check-digit'; expected: string} | {code: 'impossible-date'} | {code: 'impossible-time'};

export interface ReadingContext {
  identifier: string;
  thisYear: number;
}

export interface PartKind {
  /** Matches the first character that may not be in such a part. */
  forbidden: RegExp;
  /** What joins it to the part before, if not a space. */
  joiner?: string;
  /** The part as a person would write it. */
  read: (text: string, context: ReadingContext) => string | PartProblem;
}

export const NOT_A_DIGIT = /\D/u;

const asWritten = (text: string) => text;
const numeric = (read: PartKind['read']): PartKind => ({forbidden: NOT_A_DIGIT, read});
const withDecimals = (digits: string, decimals: number) =>
  new Big(`${digits}e-${decimals}`).toFixed();
const readDate: PartKind['read'] = (digits, {thisYear}) =>
  isoDate(digits, thisYear) ?? {code: 'impossible-date'};
const below =
  (limit: number): PartKind['read'] =>
  (digits) =>
    Number(digits) < limit ? digits : {code: 'impossible-time'};

/** What a value can be made of. The names are those used in identifier-table.ts. */
export const PART_KINDS: Partial<Record<string, PartKind>> = {
  digits: numeric(asWritten),
  checked: numeric((digits) => {
    const expected = checkDigit(digits.slice(0, -1));
    return digits.endsWith(expected) ? digits : {code: 'check-digit', expected};
  }),
  count: numeric((digits) => withDecimals(digits, 0)),
  // The identifier's last digit says how many of the digits are decimals.
  decimal: numeric((digits, {identifier}) => withDecimals(digits, Number(identifier.at(-1)))),
  hundredths: numeric((digits) => withDecimals(digits, 2)),
  currency: numeric((digits) => `(ISO 4217: ${digits})`),
  // Only a loose date may leave its day open, as 00.
  looseDate: numeric(readDate),
  date: numeric((digits, context) =>
    digits.endsWith('00') ? {code: 'impossible-date'} : readDate(digits, context),
  ),
  time: numeric((digits) =>
    /^([01]\d|2[0-3])[0-5]\d$/.test(digits)
      ? `${digits.slice(0, 2)}:${digits.slice(2)}`
      : {code: 'impossible-time'},
  ),
  hour: numeric(below(24)),
  sixtieths: {...numeric(below(60)), joiner: ':'},
  minus: {forbidden: /[^-]/u, read: asWritten},
  // GS1's character sets 82, 39 and 64.
  text: {forbidden: /[^!"%-?A-Z_a-z]/u, read: asWritten},
  capitals: {forbidden: /[^#\-/0-9A-Z]/u, read: asWritten},
  token: {forbidden: /[^\w=-]/u, read: asWritten},
};
