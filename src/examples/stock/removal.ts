import type Big from 'big.js';
import {smaller, sum, ZERO} from './decimal.ts';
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
  /** Lots that name the same package share it; a lot without one is loose. */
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

export const contentsOf = (name: string, lots: readonly Lot[]): Lot[] =>
  lots.filter((lot) => lot.package === name);

export const quantityOf = (lots: readonly Lot[]): Big => sum(lots.map((lot) => lot.quantity));

/** For each loose unit that it wants, Odoo admits a whole loose lot, from the last recorded back. */
function inFewestPackages(lots: readonly Lot[], demand: Big): readonly Lot[] {
  const names = Array.from(new Set(lots.map((lot) => lot.package))).filter(Boolean);
  if (names.length === 0) return lots;
  const sizeOf = (name: string) => quantityOf(contentsOf(name, lots)).toNumber();
  const choice = choosePackages(names.map(sizeOf), Math.floor(sizeOf('')), demand.toNumber());
  const loose = contentsOf('', lots).reverse().slice(0, choice.looseUnits);
  return lots.filter(
    (lot) => loose.includes(lot) || choice.packages.includes(names.indexOf(lot.package)),
  );
}

const ORDERS: Record<Strategy, (lots: readonly Lot[]) => Lot[]> = {
  fifo: oldestFirst,
  lifo: (lots) => oldestFirst(lots).reverse(),
  fefo: (lots) => oldestFirst(lots).sort((a, b) => compareDates(a.removal, b.removal)),
  closest: (lots) => lots.toReversed().sort((a, b) => compareText(a.location, b.location)),
  'least-packages': oldestFirst,
};

/** What a demand takes from each lot. `lots` are in the order in which they were recorded. */
export function planRemoval(strategy: Strategy, lots: readonly Lot[], demand: Big): Removal {
  const admitted = strategy === 'least-packages' ? inFewestPackages(lots, demand) : lots;
  const others = lots.filter((lot) => !admitted.includes(lot));
  let shortage = demand;
  const picks = [admitted, others].flatMap(ORDERS[strategy]).map((lot) => {
    const taken = admitted.includes(lot) ? smaller(shortage, lot.quantity) : ZERO;
    shortage = shortage.minus(taken);
    return {lot, taken, left: lot.quantity.minus(taken)};
  });
  return {picks, shortage};
}
