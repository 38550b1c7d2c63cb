import {isAddress, splitAddress} from './digital-link.ts';
import type {Identifier} from './identifiers.ts';
import {split} from './split.ts';
import {readValue, type Span, type ValueProblem} from './value.ts';

/** More than any label holds, and less than the largest DataMatrix symbol can. */
export const MAX_BARCODE_LENGTH = 1000;

export interface Field {
  identifier: Identifier;
  /** The value as a symbol holds it. */
  value: string;
  /** The value as a person would write it. */
  reading: string;
  head: Span;
  body: Span;
  /** Another field follows without the separator that a real label has there. */
  lacksSeparator: boolean;
}

export type Fault = Span &
  ({code: 'unknown-identifier' | 'no-key'} | (ValueProblem & {identifier: Identifier}));

export interface Decoded {
  /** Every field before the fault, if there is one. */
  fields: Field[];
  fault?: Fault;
}

/** Reads a GS1 barcode up to its first fault. Spans count from the start of `barcode`. */
export function decode(barcode: string, thisYear: number): Decoded {
  const fields: Field[] = [];
  const pieces = isAddress(barcode) ? splitAddress(barcode) : split(barcode);
  if (!pieces) return {fields, fault: {code: 'no-key', start: 0, end: barcode.length}};

  for (const {identifier, head, body, lacksSeparator, ...piece} of pieces) {
    if (!identifier) return {fields, fault: {code: 'unknown-identifier', ...head}};

    const written = barcode.slice(body.start, body.end);
    const {value = written} = piece;
    const reading = readValue(identifier, value, thisYear);
    if (typeof reading !== 'string') {
      const within = {start: body.start + reading.start, end: body.start + reading.end};
      // A missing value has no characters to point at, so its identifier stands for it.
      const span = value ? (value === written ? within : body) : head;
      return {fields, fault: {...reading, ...span, identifier}};
    }
    fields.push({identifier, value, reading, head, body, lacksSeparator});
  }
  return {fields};
}

type Element = Pick<Field, 'identifier' | 'value'>;

/** The fields as a symbol holds them: end to end, with `separator` only where GS1 asks for one. */
export const joinFields = (fields: readonly Element[], separator: string): string =>
  fields
    .map(({identifier, value}, index) => {
      const isSeparated = identifier.needsSeparator && index < fields.length - 1;
      return identifier.code + value + (isSeparated ? separator : '');
    })
    .join('');

/** The fields as a label prints them under the symbol. */
export const printFields = (fields: readonly Element[]): string =>
  fields.map(({identifier, value}) => `(${identifier.code})${value}`).join('');
