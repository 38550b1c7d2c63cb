/**
 * Odoo computes in binary floating point, and whether half a cent goes up or down depends on the
 * last bit. So this folder computes in floats too, and keeps the order of Odoo's operations.
 */
import Big from 'big.js';

const HUNDREDTH = 0.01;

/** Half away from zero, after a nudge that rescues a half which the float fell just short of. */
function hundredths(number: number): number {
  const scaled = Math.abs(number / HUNDREDTH);
  const whole = Math.round(scaled + scaled * Number.EPSILON);
  return number < 0 && whole > 0 ? -whole : whole;
}

/** To two decimals, which is Odoo's default for amounts, prices and quantities alike. */
export const rounded = (number: number): number => hundredths(number) * HUNDREDTH;

/** As it comes back from the database, which can differ from `rounded` in the last bit. */
export const stored = (number: number): number => hundredths(number) / 100;

export const exact = (number: number): Big => new Big(hundredths(number)).div(100);

export const total = (numbers: readonly number[]): number =>
  stored(numbers.reduce((a, b) => a + b, 0));
