import Big from 'big.js';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {odooAnswers} from '../../../tests/support/odoo-answers.ts';
import {sum} from './decimal.ts';
import {MAX_LOTS} from './limits.ts';
import {planRemoval, quantityOf, STRATEGIES} from './removal.ts';

const lot = (name, quantity, facts = {}) => ({
  name,
  quantity: new Big(quantity),
  received: '',
  removal: '',
  location: '',
  package: '',
  ...facts,
});

const taken = (strategy, lots, demand) =>
  planRemoval(strategy, lots, new Big(demand))
    .picks.filter((pick) => pick.taken.gt(0))
    .map((pick) => `${pick.taken} ${pick.lot.name}`)
    .join(', ');

const boxed = (name, quantity) => lot(name, quantity, {package: name});

const STOCK = [
  lot('B', 3, {received: '2026-04-01', removal: '2026-06-01', location: 'Shelf 3'}),
  lot('A', 5, {received: '2026-03-01', removal: '2026-08-01', location: 'Shelf 2'}),
  lot('C', 2, {received: '2026-05-01', removal: '2026-07-01', location: 'Shelf 10'}),
];

test.each([
  ['fifo', 6, '5 A, 1 B'],
  ['lifo', 6, '2 C, 3 B, 1 A'],
  ['fefo', 6, '3 B, 2 C, 1 A'],
  ['closest', 6, '2 C, 4 A'],
  ['least-packages', 6, '5 A, 1 B'],
])('%s serves a demand of %i with %s', (strategy, demand, expected) => {
  expect(taken(strategy, STOCK, demand)).toBe(expected);
});

test.each(STRATEGIES)('%s takes everything and reports a shortage', (strategy) => {
  const {picks, shortage} = planRemoval(strategy, STOCK, new Big('12.5'));
  expect([...picks.map((pick) => pick.left), shortage].map(Number)).toEqual([0, 0, 0, 2.5]);
});

test.each([
  ['fifo', '1 X'],
  ['lifo', '1 Y'],
  ['fefo', '1 X'],
  ['closest', '1 Y'],
  ['least-packages', '1 X'],
])('%s breaks a tie as Odoo does', (strategy, expected) => {
  expect(taken(strategy, [lot('X', 1), lot('Y', 1)], 1)).toBe(expected);
});

test('FEFO takes the older of two lots with one date, and a lot without a date last', () => {
  const lots = [
    lot('undated', 1, {received: '2026-01-01'}),
    lot('newer', 1, {received: '2026-03-01', removal: '2026-09-01'}),
    lot('older', 1, {received: '2026-02-01', removal: '2026-09-01'}),
  ];
  expect(taken('fefo', lots, 3)).toBe('1 older, 1 newer, 1 undated');
});

describe('least packages', () => {
  const flour = [boxed('full', 100), boxed('opened', 54), boxed('spare', 100)];

  test.each([
    [14, '14 opened'],
    [54, '54 opened'],
    [80, '80 full'],
    [130, '100 full, 30 opened'],
    [160, '100 full, 60 spare'],
  ])('serves %i with %s', (demand, expected) => {
    expect(taken('least-packages', flour, demand)).toBe(expected);
  });

  test('prefers whole packages to opening a larger one', () => {
    const lots = [boxed('A', 10), boxed('B', 1), boxed('C', 2)];
    expect(taken('least-packages', lots, 3)).toBe('1 B, 2 C');
  });

  test('counts any number of loose units at once', () => {
    const lots = [boxed('A', 5), lot('B', 999_999_999)];
    expect(taken('least-packages', lots, 900_000_000)).toBe('5 A, 899999995 B');
  });

  test('counts the lots in one package together', () => {
    const lots = [boxed('A', 9), lot('B', 4, {package: 'P'}), lot('C', 4, {package: 'P'})];
    expect(taken('least-packages', lots, 7)).toBe('4 B, 3 C');
  });
});

test.each(['removal', 'removal-random'])("the picks are a server's in %s.json", (name) => {
  for (const answer of odooAnswers(name).cases) {
    const lots = answer.lots.map(({name, quantity, ...facts}) => lot(name, quantity, facts));
    const {picks, shortage} = planRemoval(answer.strategy, lots, new Big(answer.demand));
    const lines = picks
      .filter((pick) => pick.taken.gt(0))
      .map((pick) => ({name: pick.lot.name, taken: Number(pick.taken)}));
    expect({...answer, odoo: {picks: lines, shortage: Number(shortage)}}).toEqual(answer);
  }
});

test('whatever the stock, what is taken and what is short make up the demand', () => {
  const quantity = fc.integer({min: 1, max: 200}).map((tenths) => new Big(tenths).div(10));
  const date = fc.constantFrom('', '2026-01-01', '2026-02-01');
  const place = fc.constantFrom('', 'A', 'B');
  const anyLot = fc.record({
    name: fc.string(),
    quantity,
    received: date,
    removal: date,
    location: place,
    package: place,
  });
  const stock = fc.array(anyLot, {maxLength: MAX_LOTS});

  fc.assert(
    fc.property(fc.constantFrom(...STRATEGIES), stock, quantity, (strategy, lots, demand) => {
      const {picks, shortage} = planRemoval(strategy, lots, demand);
      expect(
        sum(picks.map((pick) => pick.taken))
          .plus(shortage)
          .eq(demand),
      ).toBe(true);
      expect(shortage.gt(0)).toBe(quantityOf(lots).lt(demand));
      expect(new Set(picks.map((pick) => pick.lot)).size).toBe(lots.length);
      expect(picks.every(({left}) => left.gte(0))).toBe(true);
      expect(picks.filter((pick) => pick.taken.gt(0) && pick.left.gt(0)).length).toBeLessThan(2);
    }),
  );
});
