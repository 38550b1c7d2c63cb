import {diff3Merge, diffComm, diffIndices} from 'node-diff3';

export type Sides<Side> = Record<'base' | 'ours' | 'theirs', Side>;

/** A stretch of lines that the two sides disagree on. `line` is where it starts in ours. */
export interface Clash {
  line: number;
  ours: string[];
  base?: string[];
  theirs: string[];
}

/** A merged text: its agreed lines, and its clashes. */
export type Merged = (string | Clash)[];

export const linesOf = (text: string) => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

export const textOf = (lines: string[]) => lines.map((line) => `${line}\n`).join('');

export const clashesOf = (merged: Merged) => merged.filter((part) => typeof part !== 'string');

export function mapSides<From, To>(sides: Sides<From>, map: (side: From) => To): Sides<To> {
  return {base: map(sides.base), ours: map(sides.ours), theirs: map(sides.theirs)};
}

export function mergeLines({base, ours, theirs}: Sides<string[]>): Merged {
  return diff3Merge(ours, base, theirs).flatMap(({ok = [], conflict}): Merged => {
    if (!conflict) return ok;
    const sides = {ours: conflict.a, base: conflict.o, theirs: conflict.b};
    return mergeNeighbours(sides) ?? [{...sides, line: conflict.aIndex + 1}];
  });
}

/** To diff3, changes clash if they merely touch, as in two rows of a table. These are told apart. */
function mergeNeighbours({base, ours, theirs}: Sides<string[]>): string[] | undefined {
  const all = [ours, theirs]
    .flatMap((side) => diffIndices(base, side))
    .map(({buffer1: [start, length], buffer2Content: lines}) => ({
      start,
      end: start + length,
      lines,
    }));
  const changes = [...new Map(all.map((change) => [JSON.stringify(change), change])).values()];
  const merged: string[][] = [];
  let last = {start: -1, end: 0};
  for (const change of changes.sort((a, b) => a.start - b.start || a.end - b.end)) {
    // Nothing says which of two insertions at one place comes first.
    if (change.start < last.end || change.end === last.start) return undefined;
    merged.push(base.slice(last.end, change.start), change.lines);
    last = change;
  }
  return [...merged.flat(), ...base.slice(last.end)];
}

/** Items of a list never clash: what either side added is in, and what either removed is out. */
export function mergeList(sides: Sides<string[]>): string[] {
  return mergeLines(sides).flatMap((part) => {
    if (typeof part === 'string') return part;
    const {ours, base = [], theirs} = part;
    return [
      ...ours.filter((item) => !base.includes(item) || sides.theirs.includes(item)),
      ...theirs.filter((item) => !base.includes(item) && !ours.includes(item)),
    ];
  });
}

/** Without a base, every difference is a clash. */
export function compare(ours: string, theirs: string): Merged {
  let line = 1;
  return diffComm(linesOf(ours), linesOf(theirs)).flatMap(
    ({common, buffer1 = [], buffer2 = []}): Merged => {
      const clash = {line, ours: buffer1, theirs: buffer2};
      line += (common ?? buffer1).length;
      return common ?? [clash];
    },
  );
}

/** With Git's markers around each clash, which editors know. */
export function withMarkers(merged: Merged): string {
  return textOf(
    merged.flatMap((part) => {
      if (typeof part === 'string') return part;
      const base = part.base ? ['||||||| last import', ...part.base] : [];
      return [
        '<<<<<<< yours',
        ...part.ours,
        ...base,
        '=======',
        ...part.theirs,
        '>>>>>>> upstream',
      ];
    }),
  );
}

export const hasMarkers = (text: string) => /^(<{7} yours|>{7} upstream)$/m.test(text);
