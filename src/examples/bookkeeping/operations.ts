import {entryOf, type Line, type Movement} from './accounts.ts';

/** In the order in which they happen. Shared links name them, so a name must never change. */
export const OPERATIONS = [
  'capital',
  'loan',
  'van',
  'receipt',
  'bill',
  'vendor-payment',
  'delivery',
  'invoice',
  'credit-note',
  'customer-payment',
  'statement',
  'rent',
  'depreciation',
] as const;

export type Operation = (typeof OPERATIONS)[number];

/** The first month of a bicycle shop, in Anglo-Saxon accounting with a tax of 15%. */
const FIRST_MONTH: Record<Operation, {after?: Operation; moves: Movement[]}> = {
  capital: {moves: [['bank', 'capital', 12000]]},
  loan: {moves: [['bank', 'loan', 5000]]},
  van: {moves: [['equipment', 'bank', 9000]]},
  receipt: {moves: [['stock', 'received', 3000]]},
  bill: {
    after: 'receipt',
    moves: [
      ['received', 'payable', 3000],
      ['tax-paid', 'payable', 450],
    ],
  },
  'vendor-payment': {after: 'bill', moves: [['payable', 'bank', 3450]]},
  delivery: {after: 'receipt', moves: [['delivered', 'stock', 2400]]},
  invoice: {
    after: 'delivery',
    moves: [
      ['receivable', 'sales', 4000],
      ['receivable', 'tax-received', 600],
      ['goods-sold', 'delivered', 2400],
    ],
  },
  'credit-note': {
    after: 'invoice',
    moves: [
      ['sales', 'receivable', 200],
      ['tax-received', 'receivable', 30],
    ],
  },
  'customer-payment': {after: 'invoice', moves: [['outstanding', 'receivable', 2500]]},
  statement: {after: 'customer-payment', moves: [['bank', 'outstanding', 2500]]},
  rent: {moves: [['rent', 'bank', 700]]},
  depreciation: {after: 'van', moves: [['expenses', 'equipment', 150]]},
};

export const linesOf = (operations: readonly Operation[]): Line[] =>
  operations.flatMap((operation) => entryOf(FIRST_MONTH[operation].moves));

/** An operation and those without which it could not have happened. */
function chainOf(operation: Operation): Operation[] {
  const {after} = FIRST_MONTH[operation];
  return after ? [...chainOf(after), operation] : [operation];
}

/** The operations in their order, with any that they depend on. */
export function completed(operations: readonly Operation[]): Operation[] {
  const needed = operations.flatMap(chainOf);
  return OPERATIONS.filter((operation) => needed.includes(operation));
}

/** Ticking an operation ticks those that it needs, and clearing it clears those that need it. */
export const toggled = (ticked: readonly Operation[], operation: Operation): Operation[] =>
  ticked.includes(operation)
    ? ticked.filter((other) => !chainOf(other).includes(operation))
    : completed([...ticked, operation]);
