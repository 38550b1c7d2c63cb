import {eastAsianWidth} from 'get-east-asian-width';
import {sliceLine} from './lines.ts';
import type {Line} from './nodes.ts';

const NOT_ASCII = /[^ -~]/;

/**
 * A line as an editor lays it out, with an entry for each column. A wide character is followed by
 * an empty entry, and a combining mark shares its letter's.
 */
export type Columns = string | string[];

export function toColumns(text: string): Columns {
  if (!NOT_ASCII.test(text)) return text;
  const columns: string[] = [];
  for (const character of text) {
    const base = /\p{Mn}/u.test(character) ? columns.pop() : undefined;
    columns.push((base ?? '') + character);
    if (eastAsianWidth(character.codePointAt(0) ?? 0) === 2) columns.push('');
  }
  return columns;
}

/** A line of a table, which is cut by columns and not by characters. */
export class TableLine {
  readonly columns: Columns;

  constructor(readonly line: Line) {
    this.columns = toColumns(line.text);
  }

  slice(start: number, end = this.columns.length): Line {
    if (typeof this.columns === 'string') return sliceLine(this.line, start, end);
    const text = this.columns.slice(start, end).join('').trimEnd();
    return {...this.line, text, column: this.line.column + start};
  }
}
