import type Big from 'big.js';
import {smaller, sum} from './decimal.ts';
import {choosePackages} from './least-packages.ts';

export const STRATEGIES = ['fifo', 'lifo', 'fefo', 'closest', 'least-packages'] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** Dates are ISO dates. Whatever is not known is empty. */
export interface Lot {
  name: string;
  quantity: Big;
  received: string;
  removal: string;
  location: string;
  /** Lots that name the same package share it; a lot without one is a package of its own. */
  package: string;
}

export interface Pick {
  lot: Lot;
  taken: Big;
  left: Big;
}

export interface Removal {
  /** Every lot, in the order in which the strategy turns to them. */
  picks: Pick[];
  shortage: Big;
}

/** By character, as Odoo compares them: `Shelf 10` comes before `Shelf 2`. */
const compareText = (a: string, b: string) => Number(a > b) - Number(a < b);

/** No date counts as later than any date. */
const compareDates = (a: string, b: string) => Number(!a) - Number(!b) || compareText(a, b);

// Sorting is stable, so each order below breaks its ties by the order that it starts from.
const oldestFirst = (lots: readonly Lot[]) =>
  lots.toSorted((a, b) => compareDates(a.received, b.received));

/** The lots that are in the same package as `lot`, itself included. */
export const packedWith = (lot: Lot, lots: readonly Lot[]): Lot[] =>
  lots.filter((other) => other === lot || (lot.package !== '' && other.package === lot.package));

export const quantityOf = (lots: readonly Lot[]): Big => sum(lots.map((lot) => lot.quantity));

function chosenPackagesFirst(lots: readonly Lot[], demand: Big): Lot[] {
  const sorted = oldestFirst(lots);
  const packages = sorted.flatMap((lot) => {
    const contents = packedWith(lot, sorted);
    return contents[0] === lot ? [{contents, quantity: quantityOf(contents)}] : [];
  });
  const chosen = new Set(choosePackages(packages, demand).flatMap(({contents}) => contents));
  return sorted.sort((a, b) => Number(chosen.has(b)) - Number(chosen.has(a)));
}

const ORDERS: Record<Strategy, (lots: readonly Lot[], demand: Big) => Lot[]> = {
  fifo: oldestFirst,
  lifo: (lots) => oldestFirst(lots).reverse(),
  fefo: (lots) => oldestFirst(lots).sort((a, b) => compareDates(a.removal, b.removal)),
  closest: (lots) => lots.toReversed().sort((a, b) => compareText(a.location, b.location)),
  'least-packages': chosenPackagesFirst,
};

/** What a demand takes from each lot. `lots` are in the order in which they were recorded. */
export function planRemoval(strategy: Strategy, lots: readonly Lot[], demand: Big): Removal {
  let shortage = demand;
  const picks = ORDERS[strategy](lots, demand).map((lot) => {
    const taken = smaller(shortage, lot.quantity);
    shortage = shortage.minus(taken);
    return {lot, taken, left: lot.quantity.minus(taken)};
  });
  return {picks, shortage};
}
