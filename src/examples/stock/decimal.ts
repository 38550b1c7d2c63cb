import Big from 'big.js';
import {MAX_DECIMALS, MAX_WHOLE_DIGITS} from './limits.ts';

export const ZERO = new Big(0);

const DECIMAL = new RegExp(`^\\d{0,${MAX_WHOLE_DIGITS}}([.,]\\d{0,${MAX_DECIMALS}})?$`);
/** `1,250` is over a thousand in English and under two in French. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

/** Reads a number of zero or more, as a reader types it: with a decimal point or comma. */
export function parseDecimal(typed: string): Big | undefined {
  const text = typed.normalize('NFKC').trim();
  const isNumber = DECIMAL.test(text) && /\d/.test(text) && !AMBIGUOUS.test(text);
  return isNumber ? new Big(text.replace(',', '.')) : undefined;
}

export function parseQuantity(typed: string): Big | undefined {
  const quantity = parseDecimal(typed);
  return quantity?.gt(0) ? quantity : undefined;
}

export const toCents = (amount: Big): Big => amount.round(2, Big.roundHalfUp);

export const smaller = (a: Big, b: Big): Big => (a.lt(b) ? a : b);

export const atLeastZero = (number: Big): Big => (number.gt(0) ? number : ZERO);

export const sum = (terms: readonly Big[]): Big => terms.reduce((a, b) => a.plus(b), ZERO);

const withMinusSign = (digits: string) => digits.replace('-', '−');

export const formatQuantity = (quantity: Big): string => withMinusSign(quantity.toFixed());

/** Two decimals, and up to two more for a unit cost that needs them. */
export function formatMoney(amount: Big): string {
  const digits = amount.round(MAX_DECIMALS).toFixed(MAX_DECIMALS);
  return withMinusSign(digits.replace(/(?<=\.\d{2,})0+$/, ''));
}

export const formatChange = (change: Big): string =>
  (change.gt(0) ? '+' : '') + formatMoney(change);

/** As an accountant writes it: a credit balance is in brackets. */
export const formatBalance = (balance: Big): string =>
  balance.lt(0) ? `(${formatMoney(balance.abs())})` : formatMoney(balance);
