/**
 * Odoo's search for the fewest packages. Which of two equally good answers it gives depends on the
 * order in which it looks, so this looks in the same order, and counts in floats as it does.
 */

export interface Choice {
  /** Positions in the list of packages. */
  packages: number[];
  /** Units outside any package, each of which counts as a package of one. */
  looseUnits: number;
}

interface Attempt extends Choice {
  unmet: number;
  /** Its place in the list by size: only later packages may join it. */
  next: number;
}

const countOf = ({packages, looseUnits}: Choice) => packages.length + looseUnits;

/** An attempt that takes too much beats one that falls short, then the fewer packages win. */
function isBetter(attempt: Attempt, best: Attempt): boolean {
  if (attempt.unmet > 0) return attempt.unmet < best.unmet;
  return best.unmet > 0 || (countOf(attempt) - countOf(best) || best.unmet - attempt.unmet) < 0;
}

const byPosition = (a: Choice, b: Choice) =>
  a.packages.map((position, index) => position - (b.packages[index] ?? position)).find(Boolean) ??
  0;

/**
 * Whole packages that make up the demand exactly, and as few as can; failing that, the fewest that
 * cover it with the least left over; failing that, everything.
 */
export function choosePackages(sizes: readonly number[], loose: number, demand: number): Choice {
  const bySize = sizes.map((size, position) => ({size, position})).sort((a, b) => b.size - a.size);
  const nextSize = ({next, looseUnits}: Attempt) =>
    bySize[next]?.size ?? (looseUnits < loose ? 1 : Infinity);
  const estimate = (attempt: Attempt) => countOf(attempt) + attempt.unmet / nextSize(attempt);

  /** One more package of each size that is left, or loose units. */
  function extensions(attempt: Attempt): Attempt[] {
    const {packages, looseUnits, unmet, next} = attempt;
    const left = bySize.slice(next);
    const extended = left.flatMap(({size, position}, index) =>
      size === left[index - 1]?.size
        ? []
        : {
            ...attempt,
            packages: [...packages, position],
            unmet: unmet - size,
            next: next + index + 1,
          },
    );
    if (looseUnits === loose || left.at(-1)?.size === 1) return extended;
    // Once only loose units are left there is nothing to choose, so they are taken all at once.
    const units = left.length > 0 ? 1 : Math.min(loose - looseUnits, Math.ceil(unmet));
    const taken = {looseUnits: looseUnits + units, unmet: unmet - units, next: bySize.length};
    return [...extended, {packages, ...taken}];
  }

  let best: Attempt = {packages: [], looseUnits: 0, unmet: demand, next: 0};
  const open = [best];
  for (let current = open.pop(); current; current = open.pop()) {
    if (current.unmet === 0) return current;
    for (const attempt of extensions(current)) {
      const canGoOn = attempt.unmet > 0 && nextSize(attempt) < Infinity;
      if (canGoOn || attempt.unmet === 0) open.push(attempt);
      else if (isBetter(attempt, best)) best = attempt;
    }
    open.sort((a, b) => estimate(b) - estimate(a) || b.unmet - a.unmet || byPosition(b, a));
  }
  return best;
}
