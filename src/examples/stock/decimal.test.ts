import Big from 'big.js';
import {expect, test} from 'vitest';
import {formatBalance, formatMoney, parseDecimal, parseQuantity} from './decimal.ts';

test.each([
  ['8', '8'],
  [' 2.02 ', '2.02'],
  ['2,02', '2.02'],
  ['0,125', '0.125'],
  ['.5', '0.5'],
  ['3.', '3'],
  ['１２．５', '12.5'],
  ['999999999.9999', '999999999.9999'],
])('reads %j as %s', (typed, number) => {
  expect(parseDecimal(typed).toFixed()).toBe(number);
});

test.each(['', '.', '-1', '1e3', 'NaN', '1 000', '1,250', '1,000.5', '0.00001', '1234567890'])(
  'refuses %j',
  (typed) => {
    expect(parseDecimal(typed)).toBeUndefined();
  },
);

test('zero is a price but not a quantity', () => {
  expect(parseDecimal('0').toFixed()).toBe('0');
  expect(parseQuantity('0.00')).toBeUndefined();
});

test.each([
  ['12', '12.00'],
  ['2.5', '2.50'],
  ['2.013333', '2.0133'],
  ['1.125', '1.125'],
  ['-3', '−3.00'],
  ['-0.00001', '0.00'],
  ['1e21', '1000000000000000000000.00'],
])('writes %s as %s', (amount, text) => {
  expect(formatMoney(new Big(amount))).toBe(text);
});

test('a credit balance is in brackets', () => {
  expect([-80, 0, 10].map((n) => formatBalance(new Big(n)))).toEqual(['(80.00)', '0.00', '10.00']);
});
