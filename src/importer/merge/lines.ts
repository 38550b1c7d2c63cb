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

/**
 * Joins lines into units, each from a line for which `isStart` holds. The diff takes cubic time in
 * the number of units that are alike, and would pair unrelated ones, so blank lines are none.
 */
function unitsOf(lines: string[], isStart: (line: string, previous: string) => boolean): string[] {
  const units: string[][] = [];
  for (const [index, line] of lines.entries()) {
    if (index === 0 || isStart(line, lines[index - 1] ?? '')) units.push([]);
    units.at(-1)?.push(line);
  }
  return units.map((unit) => unit.join('\n'));
}

const filledLinesOf = (lines: string[]) => unitsOf(lines, (_, previous) => previous !== '');
const paragraphsOf = (lines: string[]) => unitsOf(lines, (line) => line === '');
const linesIn = (units: string[]) => units.flatMap((unit) => unit.split('\n'));

/** The clash of these units, after `before` lines of ours. A blank line that all share is agreed. */
function clashOf(units: Omit<Clash, 'line'>, before: number): Merged {
  const agreed = Object.values(units).every(([first = '\n']) => first.startsWith('\n')) ? [''] : [];
  const rest = (side: string[]) => linesIn(side).slice(agreed.length);
  const {ours, base, theirs} = units;
  const line = before + agreed.length + 1;
  return [...agreed, {line, ours: rest(ours), base: base && rest(base), theirs: rest(theirs)}];
}

export function mergeLines(lines: Sides<string[]>): Merged {
  const {base, ours, theirs} = mapSides(lines, filledLinesOf);
  return diff3Merge(ours, base, theirs).flatMap(({ok = [], conflict}): Merged => {
    if (!conflict) return linesIn(ok);
    const sides = {ours: conflict.a, base: conflict.o, theirs: conflict.b};
    const merged = mergeNeighbours(sides);
    return merged
      ? linesIn(merged)
      : clashOf(sides, linesIn(ours.slice(0, conflict.aIndex)).length);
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
  return diff3Merge(sides.ours, sides.base, sides.theirs).flatMap(({ok = [], conflict}) => {
    if (!conflict) return ok;
    const {a: ours, o: base, b: theirs} = conflict;
    const merged = mergeNeighbours({ours, base, theirs});
    if (merged) return merged;
    return [
      ...ours.filter((item) => !base.includes(item) || sides.theirs.includes(item)),
      ...theirs.filter((item) => !base.includes(item) && !ours.includes(item)),
    ];
  });
}

/** Without a base, every difference is a clash. */
export function compare(ours: string, theirs: string): Merged {
  const byLines = (units: string[]) => filledLinesOf(linesIn(units));
  let before = 0;
  return diffComm(paragraphsOf(linesOf(ours)), paragraphsOf(linesOf(theirs)))
    .flatMap((part) =>
      part.common ? part : diffComm(byLines(part.buffer1), byLines(part.buffer2)),
    )
    .flatMap(({common, buffer1 = [], buffer2 = []}): Merged => {
      const merged = common ? linesIn(common) : clashOf({ours: buffer1, theirs: buffer2}, before);
      before += linesIn(common ?? buffer1).length;
      return merged;
    });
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
