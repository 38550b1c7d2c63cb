import type Big from 'big.js';
import {sum} from '../stock/decimal.ts';
import {ACCOUNT_NAMES, ACCOUNTS, type Account, type Heading, type Line} from './accounts.ts';

/** A line of a statement: a heading, or a total of other lines. */
export type Term =
  Heading | 'assets' | 'liabilities' | 'equity' | 'financing' | 'gross-profit' | 'net-profit';

/** Net profit is on both statements, and is what makes the balance sheet balance. */
const PARTS: Partial<Record<Term, Term[]>> = {
  assets: ['current-assets', 'fixed-assets'],
  liabilities: ['current-liabilities', 'long-term-debt'],
  equity: ['capital', 'net-profit'],
  financing: ['liabilities', 'equity'],
  'gross-profit': ['revenue', 'cost-of-sales'],
  'net-profit': ['gross-profit', 'operating-expenses'],
};

/** These grow with debits, and the other terms with credits. */
const DEBITED: Term[] = [
  'assets',
  'current-assets',
  'fixed-assets',
  'cost-of-sales',
  'operating-expenses',
];

export const partsOf = (term: Term): Term[] => PARTS[term] ?? [];

export const BALANCE_SHEET: Term[] = [
  ...(['assets', 'liabilities', 'equity'] as const).flatMap((total) => [...partsOf(total), total]),
  'financing',
];

export const PROFIT_AND_LOSS: Term[] = [
  'revenue',
  'cost-of-sales',
  'gross-profit',
  'operating-expenses',
  'net-profit',
];

export const accountsIn = (term: Term): Account[] => [
  ...ACCOUNT_NAMES.filter((account) => ACCOUNTS[account].heading === term),
  ...partsOf(term).flatMap(accountsIn),
];

/** As a statement prints it: above zero when it is on its usual side. */
export function amountOf(term: Term, lines: readonly Line[]): Big {
  const {balance} = totalsOf(lines.filter(({account}) => accountsIn(term).includes(account)));
  return DEBITED.includes(term) ? balance : balance.neg();
}

export function totalsOf(lines: readonly Line[]) {
  const amounts = lines.map(({amount}) => amount);
  const debit = sum(amounts.filter((amount) => amount.gt(0)));
  const credit = sum(amounts.filter((amount) => amount.lt(0))).abs();
  return {debit, credit, balance: debit.minus(credit)};
}
