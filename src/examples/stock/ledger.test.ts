import Big from 'big.js';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {runs} from '../../../tests/support/fuzz.ts';
import {sum} from './decimal.ts';
import {formulaOf} from './formula.ts';
import {balance} from './journal.ts';
import {METHODS, runLedger} from './ledger.ts';
import {partings} from './partings.ts';

const priced = (kind) => (quantity, price) => ({
  kind,
  quantity: new Big(quantity),
  price: new Big(price),
});
const counted = (kind) => (quantity) => ({kind, quantity: new Big(quantity)});
const totalled = (kind) => (amount) => ({kind, amount: new Big(amount)});
const [receive, sendBack] = ['receive', 'return'].map(priced);
const [deliver, comeBack] = ['deliver', 'customer-return'].map(counted);
const [bill, refund, landedCost] = ['bill', 'refund', 'landed-cost'].map(totalled);

const figures = ({after}) => `${after.value}/${after.quantity}/${after.average.round(4)}`;
const journal = (step) => step.journal.map(({account, amount}) => `${account} ${amount}`);
const remarks = (step) => step.remarks.map(({code, figure}) => `${code} ${figure}`);
const stepsOf = (moves, costing) => runLedger(moves, costing).steps;
const last = (...moves) => stepsOf(moves).at(-1);

const ODOO = {follow: 'odoo'};
const WRONG = {returns: 'purchase-price'};
const TWO_LEFT_AT_12 = [receive(8, 10), receive(4, 16), deliver(10)];

describe('average cost', () => {
  test('changes when goods arrive, and not when they leave', () => {
    const steps = stepsOf([...TWO_LEFT_AT_12, sendBack(1, 10)]);
    expect(steps.map(figures)).toEqual(['80/8/10', '144/12/12', '24/2/12', '12/1/12']);
  });

  test('a return at purchase price leaves value on no units', () => {
    const moves = [...TWO_LEFT_AT_12, deliver(1), sendBack(1, 10)];
    expect(figures(stepsOf(moves, WRONG).at(-1))).toBe('2/0/12');
    expect(figures(stepsOf(moves, {...WRONG, ...ODOO}).at(-1))).toBe('2/0/12');
    expect(figures(last(...moves))).toBe('0/0/12');
  });

  test('the last unit takes the last cent', () => {
    const goods = [receive(1, '2.00'), receive(2, '2.02')];
    expect(figures(last(...goods, deliver(3)))).toBe('0/0/2.0133');
    const oneByOne = stepsOf([...goods, deliver(1), deliver(1), deliver(1)]).slice(2);
    expect(oneByOne.map(figures)).toEqual(['4.03/2/2.0133', '2.02/1/2.0133', '0/0/2.0133']);
    expect(oneByOne.flatMap(remarks)).toEqual(['rounded -0.01']);
  });
});

describe('stock below zero', () => {
  test('what left early is revalued by the next receipt', () => {
    const [early, receipt] = stepsOf([deliver(3), receive(12, 5)]);
    expect(remarks(early)).toEqual(['beyond-stock 3']);
    expect(figures(receipt)).toBe('45/9/5');
    expect(journal(receipt)).toEqual(['stock-valuation 45', 'stock-output 15', 'stock-input -60']);
  });

  test('a hole can be filled in steps', () => {
    const steps = stepsOf([receive(1, 10), deliver(4), receive(1, 16), receive(2, 7)]);
    expect(steps.slice(1).map(figures)).toEqual(['-30/-3/10', '-20/-2/10', '0/0/7']);
    expect(steps.slice(2).flatMap(remarks)).toEqual(['revalued 6', 'revalued -6']);
  });
});

describe('a landed cost', () => {
  test('is split between stock and expense', () => {
    const step = last(receive(4, 10), deliver(1), landedCost(8));
    expect(journal(step)).toEqual(['stock-valuation 6', 'expenses 2', 'landed-costs -8']);
    expect(figures(step)).toBe('36/3/12');
  });

  test.each([
    ['older units left first', [receive(4, 10), receive(4, 10), deliver(5)], ['expensed 2']],
    ['only older units have left', [receive(4, 10), receive(4, 10), deliver(3)], []],
    [
      'a customer return is not of the receipt',
      [receive(4, 10), deliver(4), comeBack(1)],
      ['expensed 8'],
    ],
    ['there is no receipt', [], ['expensed 8']],
  ])('falls on the latest receipt: %s', (_, moves, expected) => {
    expect(remarks(last(...moves, landedCost(8)))).toEqual(expected);
  });
});

describe('a customer return', () => {
  test('comes back at the cost at which it left', () => {
    const step = last(receive(2, 10), deliver(1), receive(1, 40), comeBack(1));
    expect(journal(step)).toEqual(['stock-valuation 10', 'stock-output -10']);
    expect(figures(step)).toBe('60/3/20');
  });

  test('undoes the latest deliveries first, each only once', () => {
    const steps = stepsOf([
      receive(2, 10),
      deliver(2),
      receive(1, 40),
      deliver(1),
      comeBack(2),
      comeBack(1),
    ]);
    expect(steps.slice(-2).map(figures)).toEqual(['50/2/25', '60/3/20']);
  });

  test('of goods that left early comes back at their corrected cost', () => {
    expect(figures(last(deliver(3), receive(12, 5), comeBack(1)))).toBe('50/10/5');
  });

  test("in part comes back at its delivery's corrected average", () => {
    const step = last(receive(1, 10), deliver(2), receive(1, 20), comeBack(1));
    expect(journal(step)).toEqual(['stock-valuation 15', 'stock-output -15']);
  });

  test('of more than was delivered says so', () => {
    const step = last(receive(2, 10), deliver(1), comeBack(3));
    expect([figures(step), ...remarks(step)]).toEqual(['40/4/10', 'never-delivered 2']);
  });
});

test('Anglo-Saxon accounts follow the bills and the refund', () => {
  const steps = stepsOf([
    receive(8, 10),
    bill(80),
    receive(4, 16),
    bill(64),
    deliver(10),
    sendBack(1, 10),
    refund(10),
  ]);
  const balances = (account) => steps.map((step) => Number(balance(step.balances, account)));
  expect(balances('stock-input')).toEqual([-80, 0, -64, 0, 0, 10, 0]);
  expect(balances('price-difference')).toEqual([0, 0, 0, 0, 0, 2, 2]);
  expect(journal(steps[5])).toEqual([
    'stock-input 10',
    'price-difference 2',
    'stock-valuation -12',
  ]);
  expect(journal(steps[6])).toEqual(['payable 10', 'stock-input -10']);
});

test.each([
  [[receive(8, 10), receive(4, 16)], 'average', '(80.00 + 4 × 16.00) ÷ 12 = 12.00'],
  [TWO_LEFT_AT_12, 'value', '144.00 − 10 × 12.00 = 24.00'],
  [[deliver(3), receive(12, 5)], 'average', '(0.00 + 12 × 5.00 − 15.00) ÷ 9 = 5.00'],
  [[deliver(3), receive(3, 5)], 'value', '0.00 + 3 × 5.00 − 15.00 = 0.00'],
  [[receive(4, 10), deliver(1), landedCost(8)], 'average', '(30.00 + 6.00) ÷ 3 = 12.00'],
])('formula %#', (moves, gives, text) => {
  expect(formulaOf(last(...moves), true)).toEqual({gives, text});
});

test.each([
  ['avco', [receive(1, 10), receive(2, 11), receive(3, 12)], '(3 × 10.67 + 3 × 12.00) ÷ 6 = 11.34'],
  ['avco', [receive(10, 10), deliver(4), bill(90)], '(60.00 − 6.00) ÷ 6 = 9.00'],
  ['fifo', TWO_LEFT_AT_12, '144.00 − 8 × 10.00 − 2 × 16.00 = 32.00'],
  ['standard', [receive(8, 10)], '0.00 + 8 × 11.00 = 88.00'],
])("the server's formula by %s: %#", (method, moves, text) => {
  const step = stepsOf(moves, {...ODOO, method, standardPrice: new Big(11)}).at(-1);
  expect(formulaOf(step, method === 'avco').text).toBe(text);
});

test.each([
  [TWO_LEFT_AT_12, []],
  [[...TWO_LEFT_AT_12, sendBack(1, 10)], ['vendor-return 4']],
  [[receive(1000, 1), receive(1, 5), deliver(500), receive(1, 5)], ['rounding 2']],
  [[receive(1000, '0.125'), deliver(500)], ['decimals 1']],
  [
    [receive(10, 10), bill(90), deliver(4), sendBack(1, 10)],
    ['bill 2', 'vendor-return 4'],
  ],
  [[receive(5, 10), deliver(4), sendBack(3, 10), receive(4, 20)], ['shortage 4']],
])('where server and guide part: %#', (moves, expected) => {
  const found = partings(stepsOf(moves, ODOO), stepsOf(moves));
  expect(found.map(({cause, position}) => `${cause} ${position + 1}`)).toEqual(expected);
});

describe('whatever the moves', () => {
  // Small quantities, so that stock often lands on zero and goes below it.
  const quantity = fc.integer({min: 1, max: 12}).map((halves) => halves / 2);
  const money = fc.integer({min: 0, max: 500_000}).map((n) => `${n}e-4`);
  const move = fc.oneof(
    ...[receive, receive, sendBack].map((make) =>
      fc.tuple(quantity, money).map((args) => make(...args)),
    ),
    ...[deliver, comeBack].map((make) => quantity.map(make)),
    ...[bill, refund, landedCost].map((make) => money.map(make)),
  );
  const moves = fc.array(move, {maxLength: 25, size: 'max'});
  const always = (check, costing = fc.constant({})) =>
    fc.assert(
      fc.property(moves, costing, (some, by) => stepsOf(some, by).forEach(check)),
      runs(300),
    );
  const eitherMethod = fc.constantFrom({}, WRONG);
  const anyCosting = fc.record({
    follow: fc.constantFrom('guide', 'odoo'),
    method: fc.constantFrom(...METHODS),
    standardPrice: money.map((price) => new Big(price)),
    returns: fc.constantFrom('average-cost', 'purchase-price'),
  });

  test('debits equal credits, in whole cents', () => {
    always((step) => {
      expect(sum(step.journal.map(({amount}) => amount)).toFixed()).toBe('0');
      expect(step.journal.every(({amount}) => amount.eq(amount.round(2)))).toBe(true);
    }, anyCosting);
  });

  test('the inventory value is the balance of Stock Valuation', () => {
    always(({before, after, journal: lines}) => {
      expect(before.value.plus(balance(lines, 'stock-valuation')).toFixed()).toBe(
        after.value.toFixed(),
      );
    }, eitherMethod);
  });

  test('by the guide, zero quantity means zero value', () => {
    always(({after}) => expect(after.quantity.eq(0) && !after.value.eq(0)).toBe(false));
  });

  test('value and quantity never have opposite signs', () => {
    always(({after}) => expect(after.value.times(after.quantity).gte(0)).toBe(true));
  });

  test('goods that leave do not change the average', () => {
    always(({move: {kind}, before, after}) => {
      if (kind === 'deliver' || kind === 'return') expect(after.average).toEqual(before.average);
    });
  });
});
