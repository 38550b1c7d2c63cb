import {z} from 'zod';
import {parseDecimal} from '../stock/decimal.ts';
import {MAX_DECIMALS, MAX_WHOLE_DIGITS} from '../stock/limits.ts';

/** A number that a reader could also type into the example. */
export const decimal = z.number().refine((value) => parseDecimal(String(value)) !== undefined, {
  error: `expected zero or more, with at most ${MAX_WHOLE_DIGITS} digits before the point and ${MAX_DECIMALS} after it`,
});

export const quantity = decimal.refine((value) => value !== 0, {error: 'expected more than zero'});
