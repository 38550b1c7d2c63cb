import {formatMoney} from './decimal.ts';
import {balance, type Account} from './journal.ts';
import type {Remark, Step} from './step.ts';

/** Why a server's figures or accounts are not the guide's. */
export type Cause = 'decimals' | 'bill' | 'vendor-return' | 'shortage' | 'rounding';

export interface Parting {
  cause: Cause;
  /** The position of the first move at which it shows. */
  position: number;
}

const CAUSES: Partial<Record<Remark['code'], Cause>> = {
  'two-decimals': 'decimals',
  'unit-price-rounded': 'decimals',
  'bill-revalued': 'bill',
  'bill-expensed': 'bill',
  'return-expensed': 'vendor-return',
  'return-unmatched': 'vendor-return',
  'revaluation-expensed': 'shortage',
};

const accountsOf = ({journal}: Step): Account[] => journal.map(({account}) => account);

const sameStock = (a: Step, b: Step) =>
  a.after.value.eq(b.after.value) && formatMoney(a.after.average) === formatMoney(b.after.average);

const sameEntry = (a: Step, b: Step) =>
  [...accountsOf(a), ...accountsOf(b)].every((account) =>
    balance(a.journal, account).eq(balance(b.journal, account)),
  );

/** The causes that set the two apart. A difference that is only carried forward is not one. */
export function partings(odoo: readonly Step[], guide: readonly Step[]): Parting[] {
  const found = new Map<Cause, number>();
  let stockDiffered = false;
  for (const [position, step] of odoo.entries()) {
    const other = guide[position] ?? step;
    if (!sameStock(step, other) || !sameEntry(step, other)) {
      const causes = step.remarks.flatMap(({code}) => CAUSES[code] ?? []);
      if (causes.length === 0 && !stockDiffered) {
        causes.push(step.remarks.some(({code}) => code === 'revalued') ? 'shortage' : 'rounding');
      }
      for (const cause of causes) if (!found.has(cause)) found.set(cause, position);
    }
    stockDiffered = !sameStock(step, other);
  }
  return Array.from(found, ([cause, position]) => ({cause, position}));
}
