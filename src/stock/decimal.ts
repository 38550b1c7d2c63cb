import Big from 'big.js';
import {MAX_DECIMALS, MAX_WHOLE_DIGITS} from './limits.ts';

export const ZERO = new Big(0);

const DECIMAL = new RegExp(`^\\d{0,${MAX_WHOLE_DIGITS}}([.]\\d{0,${MAX_DECIMALS}})?$`);

/** Reads a number of zero or more, as a reader types it: with a point or a comma. */
export function parseDecimal(text: string): Big | undefined {
  const plain = text.normalize('NFKC').trim().replace(',', '.');
  return DECIMAL.test(plain) && /\d/.test(plain) ? new Big(plain) : undefined;
}

export const toCents = (amount: Big): Big => amount.round(2, Big.roundHalfUp);

export const smaller = (a: Big, b: Big): Big => (a.lt(b) ? a : b);

export const sum = (terms: readonly Big[]): Big => terms.reduce((a, b) => a.plus(b), ZERO);
