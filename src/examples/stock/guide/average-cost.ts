import type Big from 'big.js';
import {toCents} from '../decimal.ts';
import type {Stock} from '../step.ts';

/** The stock with its average worked out afresh, if there are units to divide by. */
export const averaged = (stock: Stock): Stock =>
  stock.quantity.gt(0) ? {...stock, average: stock.value.div(stock.quantity)} : stock;

/** Scales the value with the quantity, so that the last unit takes the last cent with it. */
const shrunkTo = (stock: Stock, quantity: Big): Stock => ({
  ...stock,
  quantity,
  value: toCents(stock.value.times(quantity).div(stock.quantity)),
});

/** Units leave at the average cost, and do not change it. */
export function takeOut(stock: Stock, units: Big): Stock {
  const quantity = stock.quantity.minus(units);
  if (quantity.gte(0)) return shrunkTo(stock, quantity);
  const value = stock.quantity.gt(0)
    ? toCents(quantity.times(stock.average))
    : stock.value.minus(toCents(units.times(stock.average)));
  return {...stock, quantity, value};
}

/** Units arrive. Any that only fill a hole below zero have left already, and add no value. */
export function bringIn(stock: Stock, units: Big, cost: Big): Stock {
  const quantity = stock.quantity.plus(units);
  if (stock.quantity.gte(0)) return averaged({...stock, quantity, value: stock.value.plus(cost)});
  if (quantity.lt(0)) return shrunkTo(stock, quantity);
  return {quantity, value: toCents(cost.times(quantity).div(units)), average: cost.div(units)};
}
