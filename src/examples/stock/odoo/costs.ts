import {reconcile, type Item} from '../journal.ts';
import type {Books, Order} from './books.ts';
import {rounded, stored} from './float.ts';

/** Below zero once billed units have gone back. */
const toBill = ({receipt, billed}: Order) =>
  stored(receipt.layer.quantity - receipt.returned - billed);

/** The units in stock take their share of a bill's difference, and Expenses take the rest. */
function revalueReceipt(books: Books, order: Order, quantity: number, price: number): Item[] {
  const {valuation} = books;
  const {layer, items} = order.receipt;
  const difference = price - layer.value / layer.quantity;
  const gone = Math.max(0, stored(quantity - layer.remainingQuantity));
  const toStock = stored(difference * (quantity - gone));
  if (toStock !== 0) {
    items.push(...books.postLayer(valuation.revalue(layer, toStock), 'stock-input'));
    valuation.resetCost();
    order.isRevalued = true;
  }
  books.note('bill-revalued', toStock);
  books.note('bill-expensed', gone * difference);
  return books.post('stock-input', 'expenses', -gone * difference);
}

/** For all that is left to bill or to refund, on the latest order that has any. */
export function postBill(books: Books, amount: number, kind: 'bill' | 'refund'): void {
  const sign = kind === 'bill' ? 1 : -1;
  const order = books.orders.findLast((each) => sign * toBill(each) > 0);
  if (!order) {
    books.post('stock-input', 'payable', sign * amount);
    books.note('no-order', amount);
    return;
  }
  const quantity = sign * toBill(order);
  const subtotal = stored(quantity * stored(amount / quantity));
  const price = subtotal / quantity;
  const items = books.post('stock-input', 'payable', sign * subtotal);
  order.billed += sign * quantity;
  if (subtotal !== stored(amount)) books.note('unit-price-rounded', subtotal);

  if (books.valuation.method === 'standard') {
    // Odoo gives a refund's difference the sign of a bill's, and so leaves it twice in Stock Input.
    const difference = quantity * (price - books.valuation.cost);
    items.push(...books.post('stock-input', 'price-difference', -difference));
    books.note(kind === 'bill' ? 'off-standard' : 'refund-off-standard', difference);
  } else if (kind === 'bill') {
    items.push(...revalueReceipt(books, order, quantity, price));
  }

  if (kind === 'bill') {
    order.bills.push(items);
    reconcile([...items, ...order.receipt.items]);
  } else {
    order.refunds.push(items);
    books.reconcileRefund(items, order.receipt);
  }
}

/** On the latest receipt. */
export function addLandedCost(books: Books, amount: number): void {
  const {valuation} = books;
  if (valuation.method === 'standard') {
    books.note('landed-refused', amount);
    return;
  }
  const layer = books.orders.at(-1)?.receipt.layer;
  let expensed = amount;
  if (layer) {
    const toStock = (layer.remainingQuantity / layer.quantity) * amount;
    if (stored(toStock) !== 0) valuation.revalue(layer, toStock);
    if (valuation.quantity !== 0) {
      valuation.cost = rounded(valuation.cost + toStock / valuation.quantity);
    }
    expensed = (amount * (layer.quantity - layer.remainingQuantity)) / layer.quantity;
  }
  books.post('stock-valuation', 'landed-costs', amount);
  books.post('expenses', 'stock-valuation', expensed);
  books.note('expensed', expensed);
}
