import Big from 'big.js';
import type {JournalLine} from '../stock/journal.ts';

/** The lines of the two statements into which accounts add up. */
export type Heading =
  | 'current-assets'
  | 'fixed-assets'
  | 'current-liabilities'
  | 'long-term-debt'
  | 'capital'
  | 'revenue'
  | 'cost-of-sales'
  | 'operating-expenses';

/** Some accounts of Odoo's generic chart, with their codes there. */
export const ACCOUNTS = {
  bank: {code: '101401', heading: 'current-assets'},
  outstanding: {code: '101403', heading: 'current-assets'},
  stock: {code: '110100', heading: 'current-assets'},
  received: {code: '110200', heading: 'current-assets'},
  delivered: {code: '110300', heading: 'current-assets'},
  receivable: {code: '121000', heading: 'current-assets'},
  'tax-paid': {code: '131000', heading: 'current-assets'},
  equipment: {code: '151000', heading: 'fixed-assets'},
  payable: {code: '211000', heading: 'current-liabilities'},
  'tax-received': {code: '251000', heading: 'current-liabilities'},
  loan: {code: '291000', heading: 'long-term-debt'},
  capital: {code: '301000', heading: 'capital'},
  sales: {code: '400000', heading: 'revenue'},
  'goods-sold': {code: '500000', heading: 'cost-of-sales'},
  expenses: {code: '600000', heading: 'operating-expenses'},
  rent: {code: '612000', heading: 'operating-expenses'},
} as const satisfies Record<string, {code: string; heading: Heading}>;

export type Account = keyof typeof ACCOUNTS;
export type Line = JournalLine<Account>;

export const ACCOUNT_NAMES = Object.keys(ACCOUNTS) as Account[];

/** An amount that is debited to one account and credited to another. */
export type Movement = readonly [debit: Account, credit: Account, amount: number];

/** An entry made of movements cannot fail to balance. Debits come first, and an account comes once. */
export function entryOf(movements: readonly Movement[]): Line[] {
  const net = new Map<Account, Big>();
  const add = (account: Account, amount: number) =>
    net.set(account, new Big(amount).plus(net.get(account) ?? 0));
  for (const [debit, , amount] of movements) add(debit, amount);
  for (const [, credit, amount] of movements) add(credit, -amount);
  return Array.from(net, ([account, amount]) => ({account, amount}));
}
