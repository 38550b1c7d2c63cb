import type Big from 'big.js';
import {formatMoney, formatQuantity} from './decimal.ts';
import type {Remark, Step} from './ledger.ts';

export interface Formula {
  /** Which figure the formula arrives at. */
  gives: 'average' | 'value';
  text: string;
}

const signed = (amount: Big) => `${amount.lt(0) ? '−' : '+'} ${formatMoney(amount.abs())}`;

/** A step's arithmetic with its numbers filled in. A bill or a refund has none. */
export function formulaOf({move, before, after, unitCost, remarks}: Step): Formula | undefined {
  const figure = (code: Remark['code']) =>
    remarks.filter((each) => each.code === code).map((each) => each.figure);
  const units = (quantity: Big) => `${formatQuantity(quantity)} × ${formatMoney(unitCost)}`;
  const newValue = (...terms: string[]) => [formatMoney(before.value), ...terms].join(' ');
  const value = (sum: string): Formula => ({
    gives: 'value',
    text: `${sum} = ${formatMoney(after.value)}`,
  });
  const average = (sum: string): Formula =>
    after.quantity.gt(0)
      ? {
          gives: 'average',
          text: `(${sum}) ÷ ${formatQuantity(after.quantity)} = ${formatMoney(after.average)}`,
        }
      : value(sum);

  switch (move.kind) {
    case 'receive':
    case 'customer-return': {
      const revaluation = figure('revalued').map((amount) => signed(amount.neg()));
      return average(newValue(`+ ${units(move.quantity)}`, ...revaluation));
    }
    case 'deliver':
    case 'return':
      return value(newValue(`− ${units(move.quantity)}`, ...figure('rounded').map(signed)));
    case 'landed-cost':
      return average(newValue(signed(after.value.minus(before.value))));
    case 'bill':
    case 'refund':
      return undefined;
  }
}
