import Big from 'big.js';
import {reconcile} from '../journal.ts';
import type {ReturnMethod} from '../step.ts';
import type {Books, Transfer} from './books.ts';
import {exact, stored, total} from './float.ts';

const batch = (quantity: number, unitCost: number) => ({
  quantity: exact(quantity),
  unitCost: new Big(unitCost),
});

/**
 * Corrects what left while stock was short. Odoo takes a transfer whose own item is reconciled for
 * one that has been invoiced, and then passes its correction on to Expenses.
 */
function correctShortages(books: Books): void {
  const corrections = books.valuation
    .makeGood()
    .flatMap((layer) =>
      books.transfers
        .filter((transfer) => transfer.layer === layer.corrects)
        .map((transfer) => ({transfer, layer, items: books.postLayer(layer, transfer.interim)})),
    );
  for (const {transfer, items} of corrections) transfer.items.push(...items);
  books.reconcileTransfers(corrections.map(({transfer}) => transfer));

  const settled = corrections.filter(
    ({transfer}) => transfer.layer.value !== 0 && transfer.items[0]?.residual.eq(0),
  );
  for (const {transfer, layer, items} of settled) {
    const passedOn = books.post('stock-output', 'expenses', layer.value);
    transfer.items.push(...passedOn);
    reconcile([...items, ...passedOn]);
  }
  books.note('revalued', -total(corrections.map(({layer}) => layer.value)));
  books.note('revaluation-expensed', -total(settled.map(({layer}) => layer.value)));
}

function arrive(
  books: Books,
  quantity: number,
  price: number,
  interim: Transfer['interim'],
  origin?: Transfer,
): Transfer {
  const {valuation} = books;
  const transfer = books.addTransfer(valuation.bringIn(quantity, price), interim, origin);
  books.done.moved.push(batch(quantity, valuation.method === 'standard' ? valuation.cost : price));
  books.reconcileTransfers([transfer]);
  correctShortages(books);
  return transfer;
}

function leave(books: Books, quantity: number, price?: number) {
  const {layer, draws, rounding} = books.valuation.takeOut(quantity, price);
  books.done.moved.push(...draws.map((draw) => batch(draw.quantity, draw.unitCost)));
  books.note('beyond-stock', -layer.remainingQuantity);
  books.note('rounded', rounding);
  return layer;
}

export function receive(books: Books, quantity: number, price: number): void {
  const receipt = arrive(books, quantity, price, 'stock-input');
  books.orders.push({receipt, price, billed: 0, bills: [], refunds: [], isRevalued: false});
}

export function deliver(books: Books, quantity: number): void {
  books.addTransfer(leave(books, quantity), 'stock-output');
}

/** One return for each delivery concerned, from the latest backwards. */
export function takeCustomerReturn(books: Books, quantity: number): void {
  let left = quantity;
  for (const delivery of books.transfers.toReversed()) {
    const {layer, interim, returned} = delivery;
    const taken = stored(Math.min(left, -layer.quantity - returned));
    if (interim !== 'stock-output' || taken <= 0) continue;
    delivery.returned += taken;
    left = stored(left - taken);
    arrive(books, taken, books.valuation.correctedUnitCost(layer), interim, delivery);
  }
  if (left > 0) arrive(books, left, books.valuation.cost, 'stock-output');
  books.note('never-delivered', left);
}

/** Against the latest receipt at that price. If there is none, as though there had been. */
export function returnToVendor(books: Books, quantity: number, price: number, by: ReturnMethod) {
  const atPrice = books.orders.filter((order) => order.price === price);
  const order =
    atPrice.findLast(({receipt}) => receipt.returned < receipt.layer.quantity) ?? atPrice.at(-1);
  const layer = leave(books, quantity, by === 'purchase-price' ? price : undefined);
  const transfer = books.addTransfer(layer, 'stock-input', order?.receipt);
  if (order) order.receipt.returned = stored(order.receipt.returned + quantity);

  const {method, cost} = books.valuation;
  const received = order?.receipt.layer ?? {
    value: method === 'standard' ? cost : price,
    quantity: 1,
  };
  const difference = (layer.value / layer.quantity - received.value / received.quantity) * quantity;
  if (order?.isRevalued || layer.value === 0) {
    books.note('return-unmatched', difference);
  } else {
    transfer.items.push(...books.post('stock-input', 'expenses', -difference));
    books.note('return-expensed', difference);
  }
  books.reconcileTransfers([transfer]);
}
