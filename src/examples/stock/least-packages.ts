import type Big from 'big.js';
import {ZERO} from './decimal.ts';

interface Choice<Package> {
  packages: Package[];
  total: Big;
}

/** Every way to reach the demand by adding packages, in their order, to those already chosen. */
function* covers<Package extends {quantity: Big}>(
  candidates: readonly Package[],
  demand: Big,
  chosen: Choice<Package>,
): Generator<Choice<Package>> {
  if (chosen.total.gte(demand)) {
    yield chosen;
    return;
  }
  for (const [index, next] of candidates.entries()) {
    yield* covers(candidates.slice(index + 1), demand, {
      packages: [...chosen.packages, next],
      total: chosen.total.plus(next.quantity),
    });
  }
}

/**
 * The packages that serve a demand, or all of them if they fall short. Like Odoo, it prefers whole
 * packages that make up the demand exactly, then the fewest packages, then the least left over.
 */
export function choosePackages<Package extends {quantity: Big}>(
  packages: readonly Package[],
  demand: Big,
): readonly Package[] {
  const largestFirst = packages.toSorted((a, b) => b.quantity.cmp(a.quantity));
  const opened = ({total}: Choice<Package>) => (total.eq(demand) ? 0 : 1);
  const [best] = Array.from(covers(largestFirst, demand, {packages: [], total: ZERO})).sort(
    (a, b) =>
      opened(a) - opened(b) || a.packages.length - b.packages.length || a.total.cmp(b.total),
  );
  return best?.packages ?? packages;
}
