import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {beforeAll, describe, expect, test} from 'vitest';
import {prepareZXingModule, readBarcodes} from 'zxing-wasm/reader';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {example, figures, serveExamples} from './support/examples.ts';

let address;
beforeAll(async () => {
  address = `${await serveExamples()}barcodes/`;
  // Left to itself, ZXing would download this.
  const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
  prepareZXingModule({overrides: {wasmBinary: readFileSync(wasm)}});
});

describe('Gs1Decoder', () => {
  async function openDecoder(options) {
    const page = await openPage(address, options);
    const decoder = example(page, 'GS1 barcode decoder');
    return {page, decoder, box: decoder.getByRole('textbox', {name: 'Barcode'})};
  }

  test('shows its fields and notes without JavaScript', async () => {
    const {decoder} = await openDecoder({javaScriptEnabled: false});
    expect(await figures(decoder)).toEqual([
      '20611628936004/Global Trade Item Number (GTIN)',
      '50 units/Variable count of items (variable measure trade item)',
      'LOT0002/Batch or lot number',
    ]);
    expect(await decoder.innerText()).toContain('A real label has a separator (FNC1) after (30)');
  });

  test.each([
    ['0100614141000012 3101000521', '52.1 kg/Net weight, kilograms (variable measure trade item)'],
    [']d210A\x1d17280200', '2028-02-29/Expiration date (YYMMDD)'],
    ['(10)K(X)9(21)5', '5/Serial number'],
    ['11260301', '2026-03-01/No rule'],
    ['https://id.gs1.org/01/00614141000012/10/A%2F1', 'A/1/Batch or lot number'],
  ])('%j ends with %s', async (barcode, row) => {
    const {decoder, box} = await openDecoder();
    await box.fill(barcode);
    expect((await figures(decoder)).at(-1)).toBe(row);
  });

  test('says whether Odoo accepts the scan, and if not, why', async () => {
    const {decoder, box} = await openDecoder();
    for (const [barcode, verdict] of [
      ['10B7#215', /^Odoo accepts this scan as typed\.\s*$/],
      ['10B7<GS>215', /Odoo accepts this scan as typed. It reads \(10\) B7<GS>215/],
      ['(10)B7(21)5', /Odoo refuses.*brackets.*\s+Both of Odoo’s parsers accept 10B7#215/],
      ['13260229', /parsers differ.*\s+On the server: refused.*\s+In the browser.*2026-03-01/],
    ]) {
      await box.fill(barcode);
      expect(await decoder.getByRole('status').last().innerText()).toMatch(verdict);
    }
  });

  test('explains a fault at its position, keeps the fields before it, and draws nothing', async () => {
    const {decoder, box} = await openDecoder();
    await box.fill('31020012750100614141000013');
    expect(await decoder.innerText()).toContain(
      'Position 26: The check digit of (01) is 3, but should be 2.',
    );
    expect(await decoder.locator('mark').innerText()).toBe('3');
    expect(await figures(decoder)).toEqual([
      '12.75 kg/Net weight, kilograms (variable measure trade item)',
    ]);
    expect(await decoder.locator('img').count()).toBe(0);
  });

  test("takes a scanner's keystrokes, and lets the next scan replace the last", async () => {
    const {page, decoder, box} = await openDecoder();
    await box.press('Enter');
    await page.keyboard.type(']C110A');
    await page.keyboard.press('Control+]');
    await page.keyboard.type('215\n');
    expect(await figures(decoder)).toEqual(['A/Batch or lot number', '5/Serial number']);
    await page.keyboard.type('3102001275\n');
    expect(await box.inputValue()).toBe('3102001275');
  });

  test.each([
    [2026, '2076'],
    [2130, '2176'],
  ])('in %i, reads 76 as %s, whenever the site was built', async (year, expected) => {
    const page = await newPage();
    await page.clock.setFixedTime(new Date(year, 5, 1));
    await page.goto(address);
    await hydrated(page);
    await example(page, 'GS1 barcode decoder', 1).getByText(`${expected}-01-15`).waitFor();
    expect(page.errors).toEqual([]);
  });

  describe.each([
    ['a desktop', {}],
    [
      'a phone in the dark',
      {viewport: {width: 360, height: 740}, deviceScaleFactor: 2, colorScheme: 'dark'},
    ],
  ])('on %s, screenshots of both symbols scan', (_, options) => {
    test.each([
      ['0120611628936004 3000000050 10LOT0002', '01206116289360043000000050\x1d10LOT0002'],
      ['(10)K(X)9(21)5', '10K(X)9\x1d215'],
      ['17280200 91a"%&<>_', '1728020091a"%&<>_'],
    ])('%s', async (barcode, sent) => {
      const {decoder, box} = await openDecoder(options);
      await box.fill(barcode);
      for (const [name, prefix] of [
        ['GS1-128', ']C1'],
        ['GS1 DataMatrix', ']d2'],
      ]) {
        const picture = await decoder.getByRole('img', {name}).screenshot();
        const scans = await readBarcodes(picture, {textMode: 'Plain'});
        expect(scans.map((scan) => scan.symbologyIdentifier + scan.text)).toEqual([prefix + sent]);
      }
    });
  });
});

describe('Gs1Rules', () => {
  test('lists 29 rules without JavaScript', async () => {
    const page = await openPage(address, {javaScriptEnabled: false});
    const rows = await figures(example(page, 'Default GS1 rules'));
    expect(rows).toHaveLength(29);
    expect(rows[1]).toBe(String.raw`(01)(\d{14})/Unit Product/Numeric Identifier`);
  });

  test('filters by word or by identifier', async () => {
    const rules = example(await openPage(address), 'Default GS1 rules');
    async function found(filter) {
      await rules.getByRole('searchbox').fill(filter);
      return rules.getByRole('rowheader').allInnerTexts();
    }
    expect(await found('DATE')).toHaveLength(3);
    expect(await found('3102')).toEqual(['Net weight, kilograms (variable measure trade item)']);
    expect(await found('(10)')).toEqual(['Batch or lot number']);
    expect(await found('volume m3')).toEqual([
      'Net volume, cubic metres (variable measure trade item)',
    ]);
    expect(await found('*[')).toEqual([]);
    expect(await rules.innerText()).toContain('0 of 29 rules');
  });
});
