import {IDENTIFIER_TABLE} from './identifier-table.ts';
import {PART_KINDS, type PartKind} from './parts.ts';

export interface Part {
  kind: PartKind;
  minLength: number;
  maxLength: number;
  optional: boolean;
}

/** A GS1 Application Identifier: the digits that say what the value after them is. */
export interface Identifier {
  code: string;
  /** GS1's short title, as printed on labels in every language. */
  title: string;
  unit?: string;
  parts: Part[];
  maxLength: number;
  /** Whether a separator has to end the value when another field follows. */
  needsSeparator: boolean;
}

/** GS1 fixed these lengths once and for all; any other needs a separator, even if it never varies. */
const PREDEFINED_LENGTH = /^(0[0-4]|1[1-9]|20|3[1-6]|41)/;

function parsePart(notation: string): Part {
  const [, name = '', upTo, length, optional] = /^(\w+)(<)?=(\d+)(\?)?$/.exec(notation) ?? [];
  const kind = PART_KINDS[name];
  if (!kind) throw new Error(`The table of GS1 identifiers has an unknown part: ${notation}`);
  const maxLength = Number(length);
  return {kind, minLength: upTo ? 1 : maxLength, maxLength, optional: Boolean(optional)};
}

function codesIn(range: string): string[] {
  const [first = '', last = first] = range.split('-');
  return Array.from({length: Number(last) - Number(first) + 1}, (_, index) =>
    String(Number(first) + index).padStart(first.length, '0'),
  );
}

export const IDENTIFIERS: ReadonlyMap<string, Identifier> = new Map(
  IDENTIFIER_TABLE.flatMap(([range, notation, title, unit]) => {
    const parts = notation.split(' ').map(parsePart);
    const maxLength = parts.reduce((total, part) => total + part.maxLength, 0);
    const needsSeparator = !PREDEFINED_LENGTH.test(range);
    return codesIn(range).map(
      (code) => [code, {code, title, unit, parts, maxLength, needsSeparator}] as const,
    );
  }),
);

/** The identifier that `text` starts with. None is the start of another, so there is at most one. */
export const identifierAtStart = (text: string): Identifier | undefined =>
  [2, 3, 4].map((length) => IDENTIFIERS.get(text.slice(0, length))).find(Boolean);
