import {expect, test} from 'vitest';
import {decode, MAX_BARCODE_LENGTH} from './decode.ts';
import {drawSymbols} from './symbols.ts';

// That the symbols scan is tested on screenshots, in tests/examples-gs1.test.ts.
test.each([
  [48, true],
  [49, false],
])('%i characters fit a GS1-128 symbol: %s', (length, fits) => {
  const {gs1128, dataMatrix} = drawSymbols(decode(`91${'A'.repeat(length - 2)}`, 2026).fields);
  expect(gs1128 !== undefined).toBe(fits);
  expect(dataMatrix.width).toBeGreaterThan(0);
});

test('a barcode as long as the decoder accepts can be drawn', () => {
  const {fields} = decode(`91${'a%B_'.repeat(22)}#`.repeat(11).slice(0, MAX_BARCODE_LENGTH), 2026);
  expect(fields).toHaveLength(11);
  expect(drawSymbols(fields).dataMatrix.width).toBeGreaterThan(0);
});
