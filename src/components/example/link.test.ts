import fc from 'fast-check';
import {expect, test} from 'vitest';
import {LEDGER_LINK, stateOf as ledgerState} from '../AvcoLedger/drafts.ts';
import {REMOVAL_LINK, stateOf as removalState} from '../RemovalOrder/drafts.ts';
import {pack, textLink, unpack} from './link.ts';

const LEDGER = ledgerState({
  showWrongMethod: true,
  moves: [
    {kind: 'receive', quantity: 8, price: 2.02},
    {kind: 'deliver', quantity: 3},
    {kind: 'return', quantity: 1, price: 2},
    {kind: 'customer-return', quantity: 2},
    {kind: 'landed-cost', amount: 4},
    {kind: 'bill', amount: 5},
    {kind: 'refund', amount: 6},
  ],
});
const REMOVAL = removalState({
  strategy: 'fefo',
  demand: 6,
  lots: [
    {
      name: 'A_1',
      quantity: 5,
      received: '2026-03-01',
      removal: '2026-04-04',
      location: 'Étagère',
      package: 'P',
    },
  ],
});

// Readers keep links. Add to this list, but never change what is in it.
test.each([
  ['1_1_r_8_2.02_d_3__v_1_2_c_2__l__4_b__5_f__6_fio', LEDGER_LINK, LEDGER],
  [
    '1_0ofcp9.5_d_3__ldg',
    LEDGER_LINK,
    ledgerState({
      follow: 'odoo',
      method: 'fifo',
      compare: true,
      standardPrice: 9.5,
      moves: [{kind: 'deliver', quantity: 3}],
    }),
  ],
  ['1_fefo_6_A*11_5_2026-03-01_2026-04-04_Étagère_P_6sr', REMOVAL_LINK, REMOVAL],
  ['1_10A#215_lor', textLink('gs1', 20), '10A#215'],
])('%s opens as it always has', (packed, format, state) => {
  expect(format.read(unpack(packed))).toEqual(state);
  expect(pack(format.write(state))).toBe(packed);
});

test('any cells survive a query string', () => {
  const cell = fc.oneof(fc.string({unit: 'grapheme'}), fc.stringMatching(/^[*_01&+% ]*$/));
  fc.assert(
    fc.property(fc.array(cell), (cells) => {
      const query = new URLSearchParams({example: pack(cells)}).toString();
      expect(unpack(new URLSearchParams(query).get('example'))).toEqual(cells);
    }),
  );
});

test('a link that is cut short, or has a character changed, is damaged', () => {
  const packed = pack(LEDGER_LINK.write(LEDGER));
  for (let at = 0; at < packed.length; at++) {
    expect(unpack(packed.slice(0, at))).toBe('damaged');
    expect(unpack(`${packed.slice(0, at)}!${packed.slice(at + 1)}`)).toBe('damaged');
  }
});

test('a link from a later version is told apart', () => {
  expect(unpack('2_anything')).toBe('newer-version');
});

test.each([
  ['no cells', LEDGER_LINK, []],
  ['an unknown move', LEDGER_LINK, ['0', 'x', '1', '1']],
  ['an unknown setting', LEDGER_LINK, ['0x']],
  ['half a move', LEDGER_LINK, ['0', 'r', '1']],
  ['too many moves', LEDGER_LINK, ['0', ...Array(41).fill(['d', '1', '']).flat()]],
  ['an unknown strategy', REMOVAL_LINK, ['constructor', '1']],
  ['an impossible date', REMOVAL_LINK, ['fifo', '1', 'A', '1', '2026-02-30', '', '', '']],
  ['a word for a date', REMOVAL_LINK, ['fifo', '1', 'A', '1', '', 'soon', '', '']],
  ['too long a text', textLink('gs1', 3), ['1234']],
])('refuses %s', (_, format, cells) => {
  expect(format.read(cells)).toBeUndefined();
});
