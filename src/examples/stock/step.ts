import type Big from 'big.js';
import {ZERO} from './decimal.ts';
import type {JournalLine} from './journal.ts';

export type Move =
  | {kind: 'receive' | 'return'; quantity: Big; price: Big}
  | {kind: 'deliver' | 'customer-return'; quantity: Big}
  | {kind: 'bill' | 'refund' | 'landed-cost'; amount: Big};

/** How a return to the vendor is valued. Odoo uses the product's cost; the other is the mistake. */
export type ReturnMethod = 'average-cost' | 'purchase-price';

export interface Stock {
  quantity: Big;
  /** In whole cents, as in the accounts. */
  value: Big;
  /** It outlives the last unit, to value whatever leaves before the next arrives. */
  average: Big;
}

export const NO_STOCK: Stock = {quantity: ZERO, value: ZERO, average: ZERO};

/** Something about a move that its formula does not show, with the figure concerned. */
export interface Remark {
  code:
    | 'beyond-stock'
    | 'revalued'
    | 'rounded'
    | 'never-delivered'
    | 'price-difference'
    | 'expensed'
    | 'two-decimals'
    | 'unit-price-rounded'
    | 'left-over'
    | 'revaluation-expensed'
    | 'return-expensed'
    | 'return-unmatched'
    | 'bill-revalued'
    | 'bill-expensed'
    | 'off-standard'
    | 'refund-off-standard'
    | 'no-order'
    | 'landed-refused';
  figure: Big;
}

export const remark = (code: Remark['code'], figure: Big): Remark[] =>
  figure.eq(0) ? [] : [{code, figure}];

/** Units that moved at one cost. */
export interface Batch {
  quantity: Big;
  unitCost: Big;
}

/** What a move did. */
export interface Posting {
  move: Move;
  after: Stock;
  moved: Batch[];
  journal: JournalLine[];
  remarks: Remark[];
}

export interface Step extends Posting {
  before: Stock;
  /** The net of every journal entry so far, this move's included. */
  balances: JournalLine[];
}
