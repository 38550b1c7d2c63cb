import type Big from 'big.js';
import {netted} from '../journal.ts';
import type {Method} from '../ledger.ts';
import type {Move, Posting, ReturnMethod} from '../step.ts';
import {Books} from './books.ts';
import {addLandedCost, postBill} from './costs.ts';
import {exact, stored} from './float.ts';
import {deliver, receive, returnToVendor, takeCustomerReturn} from './transfers.ts';
import {Valuation} from './valuation.ts';

/** A line of Odoo's Valuation report. */
export interface ValuationLayer {
  /** The position of the move that made it. */
  move: number;
  /** The position of the move whose value it corrects. */
  corrects: number | undefined;
  quantity: Big;
  unitCost: Big;
  value: Big;
  remainingQuantity: Big;
  remainingValue: Big;
}

function post(books: Books, move: Move, returns: ReturnMethod): void {
  function entered(typed: Big): number {
    const kept = stored(typed.toNumber());
    if (!typed.eq(kept)) books.done.remarks.push({code: 'two-decimals', figure: typed});
    return kept;
  }

  if ('amount' in move) {
    const amount = entered(move.amount);
    if (move.kind === 'landed-cost') addLandedCost(books, amount);
    else postBill(books, amount, move.kind);
    return;
  }
  const quantity = entered(move.quantity);
  if (quantity === 0) return;
  if (move.kind === 'receive') receive(books, quantity, entered(move.price));
  else if (move.kind === 'return') returnToVendor(books, quantity, entered(move.price), returns);
  else if (move.kind === 'deliver') deliver(books, quantity);
  else takeCustomerReturn(books, quantity);
}

/** The moves as an Odoo 17.0 server posts them, with automated, Anglo-Saxon valuation. */
export function postByOdoo(moves: readonly Move[], method: Method, cost: Big, by: ReturnMethod) {
  const valuation = new Valuation(method, cost.toNumber());
  const books = new Books(valuation);
  const postings = moves.map((move, position): Posting => {
    books.startMove(position);
    post(books, move, by);
    const {quantity, value} = valuation;
    if (quantity === 0) books.note('left-over', value);
    const after = {quantity: exact(quantity), value: exact(value), average: exact(valuation.cost)};
    return {...books.done, move, after, journal: netted(books.done.journal)};
  });
  const layers = valuation.layers.map((layer): ValuationLayer => ({
    move: layer.move,
    corrects: layer.corrects?.move,
    quantity: exact(layer.quantity),
    unitCost: exact(layer.unitCost),
    value: exact(layer.value),
    remainingQuantity: exact(layer.remainingQuantity),
    remainingValue: exact(layer.remainingValue),
  }));
  return {postings, layers};
}
