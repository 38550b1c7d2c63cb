/**
 * The value of a shared link's query parameter: a version, the example's cells and a checksum,
 * joined by `_`. Readers keep these links, so a change to the format or to what a cell means needs a
 * new version, and must go on reading the old one.
 */
const VERSION = 1;

export type LinkProblem = 'damaged' | 'newer-version';

/** How an example's state is written as cells, and read back from cells that anyone may have made. */
export interface LinkFormat<State> {
  /** The query parameter of a page's first such example. The second adds a `2`, and so on. */
  name: string;
  write: (state: State) => string[];
  read: (cells: string[]) => State | undefined;
}

const CHECKSUM_LENGTH = 3;

/** Without it, a link that an e-mail cut short would open as some other example. */
function checksum(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (hash * 131 + text.charCodeAt(index)) % 36 ** CHECKSUM_LENGTH;
  }
  return hash.toString(36).padStart(CHECKSUM_LENGTH, '0');
}

// `*` and `_` are among the few marks that a query string leaves as they are.
const escapeCell = (cell: string) => cell.replaceAll('*', '*0').replaceAll('_', '*1');
const unescapeCell = (cell: string) => cell.replaceAll('*1', '_').replaceAll('*0', '*');

export function pack(cells: readonly string[]): string {
  const body = [VERSION, ...cells.map(escapeCell)].join('_');
  return `${body}_${checksum(body)}`;
}

export function unpack(text: string): string[] | LinkProblem {
  const [version, ...cells] = text.split('_');
  if (Number(version) > VERSION) return 'newer-version';
  const unpacked = cells.slice(0, -1).map(unescapeCell);
  return pack(unpacked) === text ? unpacked : 'damaged';
}

/** Cuts cells into rows of one width, unless they do not come out even or are too many. */
export function rowsOf(cells: string[], width: number, maxRows: number): string[][] | undefined {
  const length = cells.length / width;
  if (!Number.isInteger(length) || length > maxRows) return undefined;
  return Array.from({length}, (_, row) => cells.slice(row * width, (row + 1) * width));
}

/** The format of an example whose whole state is one text. */
export const textLink = (name: string, maxLength: number): LinkFormat<string> => ({
  name,
  write: (text) => [text],
  read: ([text, ...others]) =>
    text !== undefined && text.length <= maxLength && others.length === 0 ? text : undefined,
});

/** The format of an example whose whole state is one of a few names. */
export const choiceLink = <Name extends string>(
  name: string,
  names: readonly Name[],
): LinkFormat<Name> => ({
  name,
  write: (chosen) => [chosen],
  read: (cells) => names.find((each) => cells.length === 1 && each === cells[0]),
});
