import type Big from 'big.js';
import {atLeastZero, smaller, toCents, ZERO} from '../decimal.ts';
import {entry, netted, type Account} from '../journal.ts';
import {NO_STOCK, remark, type Move, type Posting, type ReturnMethod, type Stock} from '../step.ts';
import {averaged, bringIn, takeOut} from './average-cost.ts';
import {settle, takeBack, type Delivery} from './deliveries.ts';

interface Books {
  stock: Stock;
  deliveries: Delivery[];
  /** The latest receipt, which a landed cost is added to, and the units that came in after it. */
  receipt?: {quantity: Big; followedBy: Big};
}

type Outcome = Pick<Posting, 'moved' | 'journal' | 'remarks'> & {books: Books};

function arrive(books: Books, quantity: Big, cost: Big, from: Account): Outcome {
  const stock = bringIn(books.stock, quantity, cost);
  const added = stock.value.minus(books.stock.value);
  const revalued = cost.minus(added);
  const unitCost = cost.div(quantity);
  return {
    books: {...books, stock, deliveries: settle(books.deliveries, quantity, unitCost)},
    moved: [{quantity, unitCost}],
    journal: netted(
      entry(['stock-valuation', added], ['stock-output', revalued], [from, cost.neg()]),
    ),
    remarks: remark('revalued', revalued),
  };
}

/** Units leave at the average cost, and `held` of them go to a customer. */
function leave(books: Books, quantity: Big, held: Big) {
  const {average, quantity: onHand, value} = books.stock;
  const stock = takeOut(books.stock, quantity);
  const cost = value.minus(stock.value);
  const missing = atLeastZero(quantity.minus(atLeastZero(onHand)));
  const deliveries = [...books.deliveries, {quantity, cost, held, missing, guess: average}];
  const rounding = toCents(quantity.times(average)).minus(cost);
  return {
    cost,
    books: {...books, stock, deliveries},
    moved: [{quantity, unitCost: average}],
    remarks: [...remark('beyond-stock', missing), ...remark('rounded', rounding)],
  };
}

function receive(books: Books, quantity: Big, price: Big): Outcome {
  const receipt = {quantity, followedBy: ZERO};
  const cost = toCents(quantity.times(price));
  const moved = [{quantity, unitCost: price}];
  return {...arrive({...books, receipt}, quantity, cost, 'stock-input'), moved};
}

function deliver(books: Books, quantity: Big): Outcome {
  const {cost, ...outcome} = leave(books, quantity, quantity);
  return {...outcome, journal: entry(['stock-output', cost], ['stock-valuation', cost.neg()])};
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
  const {cost, remarks, ...outcome} = leave(books, quantity, ZERO);
  const owed = toCents(quantity.times(price));
  const difference = cost.minus(owed);
  return {
    ...outcome,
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
  return {books: {...books, stock}, moved: [{quantity, unitCost: price}], journal, remarks: []};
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
    moved: [],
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
  return {books, moved: [], journal, remarks: []};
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

/** Average cost as Odoo's guide works it out: in decimals, with an average that is never rounded. */
export function postByGuide(moves: readonly Move[], returns: ReturnMethod): Posting[] {
  let books: Books = {stock: NO_STOCK, deliveries: []};
  return moves.map((move) => {
    const {books: next, ...outcome} = post(books, move, returns);
    books = next;
    return {...outcome, move, after: books.stock};
  });
}
