/** A place in a file, counted from 1. */
export interface Place {
  line: number;
  column?: number;
}

export function placeAt(text: string, offset: number): Required<Place> {
  const before = text.slice(0, offset).split('\n');
  return {line: before.length, column: (before.at(-1)?.length ?? 0) + 1};
}

export function offsetAt(text: string, {line, column = 1}: Place): number {
  const before = text.split('\n', line - 1);
  return before.reduce((offset, {length}) => offset + length + 1, column - 1);
}

/** The rest of the line that `offset` is on. */
export function lineFrom(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(offset, end === -1 ? undefined : end);
}
