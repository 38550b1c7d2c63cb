import type Big from 'big.js';
import {smaller, sum} from './decimal.ts';

export type Account =
  | 'stock-valuation'
  | 'stock-input'
  | 'stock-output'
  | 'price-difference'
  | 'payable'
  | 'landed-costs'
  | 'expenses';

export interface JournalLine<Name = Account> {
  account: Name;
  /** A debit is positive and a credit is negative. */
  amount: Big;
}

/** A journal entry as it is written down: debits first, and no line for nothing. */
export function entry(...amounts: [Account, Big][]): JournalLine[] {
  const lines = amounts.map(([account, amount]) => ({account, amount}));
  return [...lines.filter(({amount}) => amount.gt(0)), ...lines.filter(({amount}) => amount.lt(0))];
}

export const balance = <Name>(lines: readonly JournalLine<Name>[], account: Name): Big =>
  sum(lines.filter((line) => line.account === account).map((line) => line.amount));

/** One line for each account, in the order in which they first come. */
export function netted(lines: readonly JournalLine[]): JournalLine[] {
  const accounts = Array.from(new Set(lines.map(({account}) => account)));
  return entry(...accounts.map((account): [Account, Big] => [account, balance(lines, account)]));
}

/** A journal item, and what is left of it to reconcile. */
export interface Item<Name = Account> extends JournalLine<Name> {
  residual: Big;
}

/** Matches debits with credits on each account, in Odoo's order: from the lowest balance up. */
export function reconcile<Name>(items: readonly Item<Name>[]): void {
  const sorted = items.toSorted((a, b) => a.amount.cmp(b.amount));
  for (const debit of sorted.filter(({residual}) => residual.gt(0))) {
    for (const credit of sorted.filter(({residual}) => residual.lt(0))) {
      if (credit.account !== debit.account) continue;
      const matched = smaller(debit.residual, credit.residual.neg());
      debit.residual = debit.residual.minus(matched);
      credit.residual = credit.residual.plus(matched);
    }
  }
}
