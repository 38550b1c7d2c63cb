import fc from 'fast-check';
import {expect, test} from 'vitest';
import {runs} from '../../../tests/support/fuzz.ts';
import {ACCOUNT_NAMES} from './accounts.ts';
import {completed, linesOf, OPERATIONS, toggled} from './operations.ts';
import {EVENTS, isReconcilable, itemsAfter} from './reconciliation.ts';
import {accountsIn, amountOf, BALANCE_SHEET, PROFIT_AND_LOSS, totalsOf} from './statements.ts';

test('an invoice records the sale, its tax and its cost', () => {
  expect(linesOf(['invoice']).map(({account, amount}) => `${account} ${amount}`)).toEqual([
    'receivable 4600',
    'goods-sold 2400',
    'sales -4000',
    'tax-received -600',
    'delivered -2400',
  ]);
});

test('the whole month gives these statements', () => {
  const amounts = (terms) => terms.map((term) => Number(amountOf(term, linesOf(OPERATIONS))));
  expect(amounts(PROFIT_AND_LOSS)).toEqual([3800, 2400, 1400, 850, 550]);
  expect(amounts(BALANCE_SHEET)).toEqual([
    9270, 8850, 18120, 570, 5000, 5570, 12000, 550, 12550, 18120,
  ]);
});

test('each account is on one side of the balance sheet', () => {
  expect(['assets', 'financing'].flatMap(accountsIn).sort()).toEqual(ACCOUNT_NAMES.toSorted());
});

test('an operation brings those that it needs, and takes away those that need it', () => {
  const ticked = toggled(['rent'], 'customer-payment');
  expect(ticked).toEqual(['receipt', 'delivery', 'invoice', 'customer-payment', 'rent']);
  expect(toggled(ticked, 'delivery')).toEqual(['receipt', 'rent']);
});

test('whatever is clicked, debits equal credits and the balance sheet balances', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...OPERATIONS), {maxLength: 30}), (clicks) => {
      const ticked = clicks.reduce(toggled, []);
      const lines = linesOf(ticked);
      expect(completed(ticked)).toEqual(ticked);
      expect(totalsOf(lines).debit).toEqual(totalsOf(lines).credit);
      expect(amountOf('assets', lines).eq(amountOf('financing', lines))).toBe(true);
    }),
    runs(200),
  );
});

test.each([
  ['instalments', ['480', '480 -300', '180 0', '180 0 -180', '0 0 0', '0 0 0 95']],
  ['check', ['480', '480 480 -480', '0 480 0', '0 480 0 -480', '0 0 0 0']],
  ['transfer', ['480', '480 -480', '0 0']],
])('%s leaves these amounts open, step by step', (scenario, expected) => {
  const events = EVENTS[scenario];
  const open = events.map((_, index) =>
    itemsAfter(events.slice(0, index + 1))
      .filter(isReconcilable)
      .map(({residual}) => Number(residual))
      .join(' '),
  );
  expect(open).toEqual(expected);
});
