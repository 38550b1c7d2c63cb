import type Big from 'big.js';
import {averaged, bringIn, NO_STOCK, takeOut, type Stock} from './average-cost.ts';
import {atLeastZero, smaller, toCents, ZERO} from './decimal.ts';
import {record, settle, takeBack, type Delivery} from './deliveries.ts';
import {balance, entry, type Account, type JournalLine} from './journal.ts';

export type Move =
  | {kind: 'receive' | 'return'; quantity: Big; price: Big}
  | {kind: 'deliver' | 'customer-return'; quantity: Big}
  | {kind: 'bill' | 'refund' | 'landed-cost'; amount: Big};

/** How a return to the vendor is valued. Odoo uses the average; the other is the mistake. */
export type ReturnMethod = 'average-cost' | 'purchase-price';

/** Something about a move that its formula does not show, with the figure concerned. */
export interface Remark {
  code:
    'beyond-stock' | 'revalued' | 'rounded' | 'never-delivered' | 'price-difference' | 'expensed';
  figure: Big;
}

export interface Step {
  move: Move;
  before: Stock;
  after: Stock;
  /** What each unit that moved was valued at; zero if none moved. */
  unitCost: Big;
  journal: JournalLine[];
  remarks: Remark[];
  stockInput: Big;
  priceDifference: Big;
}

interface Books {
  stock: Stock;
  deliveries: Delivery[];
  /** The latest receipt, which a landed cost is added to, and the units that came in after it. */
  receipt?: {quantity: Big; followedBy: Big};
}

type Outcome = Pick<Step, 'unitCost' | 'journal' | 'remarks'> & {books: Books};

const remark = (code: Remark['code'], figure: Big): Remark[] =>
  figure.eq(0) ? [] : [{code, figure}];

function arrive(books: Books, quantity: Big, cost: Big, from: Account): Outcome {
  const stock = bringIn(books.stock, quantity, cost);
  const added = stock.value.minus(books.stock.value);
  const revalued = cost.minus(added);
  const unitCost = cost.div(quantity);
  const deliveries = settle(books.deliveries, unitCost, atLeastZero(stock.quantity.neg()));
  return {
    books: {...books, stock, deliveries},
    unitCost,
    journal: entry(['stock-valuation', added], ['expenses', revalued], [from, cost.neg()]),
    remarks: remark('revalued', revalued),
  };
}

function leave(before: Stock, quantity: Big) {
  const stock = takeOut(before, quantity);
  const cost = before.value.minus(stock.value);
  const beyondStock = atLeastZero(quantity.minus(atLeastZero(before.quantity)));
  const rounding = toCents(quantity.times(before.average)).minus(cost);
  const remarks = [...remark('beyond-stock', beyondStock), ...remark('rounded', rounding)];
  return {stock, cost, beyondStock, remarks};
}

function receive(books: Books, quantity: Big, price: Big): Outcome {
  const receipt = {quantity, followedBy: ZERO};
  const cost = toCents(quantity.times(price));
  return {...arrive({...books, receipt}, quantity, cost, 'stock-input'), unitCost: price};
}

function deliver(books: Books, quantity: Big): Outcome {
  const {stock, cost, beyondStock, remarks} = leave(books.stock, quantity);
  const deliveries = [...books.deliveries, ...record(quantity, cost.div(quantity), beyondStock)];
  return {
    books: {...books, stock, deliveries},
    unitCost: books.stock.average,
    journal: entry(['stock-output', cost], ['stock-valuation', cost.neg()]),
    remarks,
  };
}

function takeCustomerReturn(books: Books, quantity: Big): Outcome {
  const {remaining, cost, unmatched} = takeBack(books.deliveries, quantity);
  const receipt = books.receipt && {
    ...books.receipt,
    followedBy: books.receipt.followedBy.plus(quantity),
  };
  const total = toCents(cost.plus(unmatched.times(books.stock.average)));
  const outcome = arrive(
    {...books, deliveries: remaining, receipt},
    quantity,
    total,
    'stock-output',
  );
  return {...outcome, remarks: [...remark('never-delivered', unmatched), ...outcome.remarks]};
}

function returnAtAverageCost(books: Books, quantity: Big, price: Big): Outcome {
  const {stock, cost, remarks} = leave(books.stock, quantity);
  const owed = toCents(quantity.times(price));
  const difference = cost.minus(owed);
  return {
    books: {...books, stock},
    unitCost: books.stock.average,
    journal: entry(
      ['stock-input', owed],
      ['price-difference', difference],
      ['stock-valuation', cost.neg()],
    ),
    remarks: [...remarks, ...remark('price-difference', difference)],
  };
}

function returnAtPurchasePrice(books: Books, quantity: Big, price: Big): Outcome {
  const owed = toCents(quantity.times(price));
  const stock = averaged({
    ...books.stock,
    quantity: books.stock.quantity.minus(quantity),
    value: books.stock.value.minus(owed),
  });
  const journal = entry(['stock-input', owed], ['stock-valuation', owed.neg()]);
  return {books: {...books, stock}, unitCost: price, journal, remarks: []};
}

/** The part of a landed cost that falls on units still in stock. The oldest units leave first. */
function shareInStock({stock, receipt}: Books, amount: Big): Big {
  if (!receipt) return ZERO;
  const left = smaller(atLeastZero(stock.quantity.minus(receipt.followedBy)), receipt.quantity);
  return toCents(amount.times(left).div(receipt.quantity));
}

function addLandedCost(books: Books, amount: Big): Outcome {
  const toStock = shareInStock(books, amount);
  const expensed = amount.minus(toStock);
  const stock = averaged({...books.stock, value: books.stock.value.plus(toStock)});
  return {
    books: {...books, stock},
    unitCost: ZERO,
    journal: entry(
      ['stock-valuation', toStock],
      ['expenses', expensed],
      ['landed-costs', amount.neg()],
    ),
    remarks: remark('expensed', expensed),
  };
}

/** A refund is a bill for a negative amount. */
function postBill(books: Books, amount: Big): Outcome {
  const journal = entry(['stock-input', amount], ['payable', amount.neg()]);
  return {books, unitCost: ZERO, journal, remarks: []};
}

function post(books: Books, move: Move, returns: ReturnMethod): Outcome {
  switch (move.kind) {
    case 'receive':
      return receive(books, move.quantity, move.price);
    case 'deliver':
      return deliver(books, move.quantity);
    case 'customer-return':
      return takeCustomerReturn(books, move.quantity);
    case 'return':
      return returns === 'average-cost'
        ? returnAtAverageCost(books, move.quantity, move.price)
        : returnAtPurchasePrice(books, move.quantity, move.price);
    case 'bill':
      return postBill(books, toCents(move.amount));
    case 'refund':
      return postBill(books, toCents(move.amount).neg());
    case 'landed-cost':
      return addLandedCost(books, toCents(move.amount));
  }
}

/** Values each move in turn, starting from no stock. */
export function runLedger(moves: readonly Move[], returns: ReturnMethod = 'average-cost'): Step[] {
  let books: Books = {stock: NO_STOCK, deliveries: []};
  const posted: JournalLine[] = [];
  return moves.map((move) => {
    const before = books.stock;
    const {books: next, ...outcome} = post(books, move, returns);
    books = next;
    posted.push(...outcome.journal);
    return {
      ...outcome,
      move,
      before,
      after: books.stock,
      stockInput: balance(posted, 'stock-input'),
      priceDifference: balance(posted, 'price-difference'),
    };
  });
}
