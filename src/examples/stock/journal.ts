import type Big from 'big.js';
import {sum} from './decimal.ts';

export type Account =
  | 'stock-valuation'
  | 'stock-input'
  | 'stock-output'
  | 'price-difference'
  | 'payable'
  | 'landed-costs'
  | 'expenses';

export interface JournalLine {
  account: Account;
  /** A debit is positive and a credit is negative. */
  amount: Big;
}

/** A journal entry as it is written down: debits first, and no line for nothing. */
export function entry(...amounts: [Account, Big][]): JournalLine[] {
  const lines = amounts.map(([account, amount]) => ({account, amount}));
  return [...lines.filter(({amount}) => amount.gt(0)), ...lines.filter(({amount}) => amount.lt(0))];
}

export const balance = (lines: readonly JournalLine[], account: Account): Big =>
  sum(lines.filter((line) => line.account === account).map((line) => line.amount));
