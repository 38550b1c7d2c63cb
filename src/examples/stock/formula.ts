import type Big from 'big.js';
import {formatMoney, formatQuantity, sum, toCents} from './decimal.ts';
import type {Batch, Step} from './step.ts';

export interface Formula {
  /** Which figure the formula arrives at. */
  gives: 'average' | 'value';
  text: string;
}

const signed = (amount: Big) => `${amount.lt(0) ? '−' : '+'} ${formatMoney(amount.abs())}`;
const units = ({quantity, unitCost}: Batch) =>
  `${formatQuantity(quantity)} × ${formatMoney(unitCost)}`;

/** The old value, the units that came or went, and whatever correction makes up the new value. */
function newValue({before, after, moved}: Step): string {
  const sign = after.quantity.lt(before.quantity) ? -1 : 1;
  const goods = sum(moved.map(({quantity, unitCost}) => toCents(quantity.times(unitCost))));
  const correction = after.value.minus(before.value).minus(goods.times(sign));
  return [
    formatMoney(before.value),
    ...moved.map((batch) => `${sign < 0 ? '−' : '+'} ${units(batch)}`),
    ...(correction.eq(0) ? [] : [signed(correction)]),
  ].join(' ');
}

/** A step's arithmetic with its numbers filled in, unless it leaves the stock as it was. */
export function formulaOf(step: Step, isAveraged: boolean): Formula | undefined {
  const {before, after, moved} = step;
  if (moved.length === 0 && after.value.eq(before.value)) return undefined;

  if (isAveraged && after.quantity.gt(0) && after.quantity.gte(before.quantity)) {
    const goods = [{quantity: before.quantity, unitCost: before.average}, ...moved];
    const gives = (total: Big) => {
      const average = total.div(after.quantity);
      return average.eq(after.average) || toCents(average).eq(after.average);
    };
    // Where the new value does not give the average, the server started from its rounded one.
    const dividend = gives(after.value)
      ? newValue(step)
      : gives(sum(goods.map(({quantity, unitCost}) => quantity.times(unitCost)))) &&
        goods.map(units).join(' + ');
    const result = `${formatQuantity(after.quantity)} = ${formatMoney(after.average)}`;
    if (dividend) return {gives: 'average', text: `(${dividend}) ÷ ${result}`};
  }
  return {gives: 'value', text: `${newValue(step)} = ${formatMoney(after.value)}`};
}
