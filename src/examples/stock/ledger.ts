import type Big from 'big.js';
import {ZERO} from './decimal.ts';
import {postByGuide} from './guide/ledger.ts';
import {netted, type JournalLine} from './journal.ts';
import {postByOdoo, type ValuationLayer} from './odoo/ledger.ts';
import {NO_STOCK, type Move, type ReturnMethod, type Step} from './step.ts';

export const METHODS = ['standard', 'avco', 'fifo'] as const;
export type Method = (typeof METHODS)[number];

/** Whose arithmetic to use. They differ for average cost, the one method that the guide works out. */
export const AUTHORITIES = ['odoo', 'guide'] as const;
export type Authority = (typeof AUTHORITIES)[number];

export interface Costing {
  follow?: Authority;
  method?: Method;
  /** The product's cost under the standard method. */
  standardPrice?: Big;
  returns?: ReturnMethod;
}

export interface Ledger {
  steps: Step[];
  /** As the last move leaves them. The guide's arithmetic has none. */
  layers: ValuationLayer[];
}

/** Values each move in turn, starting from no stock. */
export function runLedger(moves: readonly Move[], costing: Costing = {}): Ledger {
  const {follow = 'guide', method = 'avco', standardPrice = ZERO} = costing;
  const {returns = 'average-cost'} = costing;
  const cost = method === 'standard' ? standardPrice : ZERO;
  const {postings, layers} =
    follow === 'guide' && method === 'avco'
      ? {postings: postByGuide(moves, returns), layers: []}
      : postByOdoo(moves, method, cost, returns);

  let balances: JournalLine[] = [];
  const steps = postings.map((posting, index) => {
    balances = netted([...balances, ...posting.journal]);
    const before = postings[index - 1]?.after ?? {...NO_STOCK, average: cost};
    return {...posting, before, balances};
  });
  return {steps, layers};
}
