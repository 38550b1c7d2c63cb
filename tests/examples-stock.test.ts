import {beforeAll, describe, expect, test} from 'vitest';
import {openPage} from './support/browser.ts';
import {button, example, figures, serveExamples} from './support/examples.ts';

let site;
beforeAll(async () => {
  site = await serveExamples();
});

describe('AvcoLedger', () => {
  async function openLedger(index, options) {
    const page = await openPage(`${site}ledger/`, options);
    return {page, ledger: example(page, 'Average cost ledger', index)};
  }

  async function addMove(ledger, kind, boxes) {
    await button(ledger, 'Add a move').click();
    const row = ledger.locator('tbody').last();
    await row.getByRole('combobox').selectOption({label: kind});
    for (const [label, text] of Object.entries(boxes)) await row.getByLabel(label).fill(text);
  }

  test('shows its figures and formulas without JavaScript', async () => {
    const {ledger} = await openLedger(0, {javaScriptEnabled: false});
    expect(await figures(ledger)).toEqual([
      '80.00/8/10.00',
      '144.00/12/12.00',
      '24.00/2/12.00',
      '12.00/1/12.00',
    ]);
    expect(await ledger.innerText()).toContain('(80.00 + 4 × 16.00) ÷ 12 = 12.00');
    expect(await ledger.getByRole('img', {name: 'Quantity: 8, 12, 2, 1'}).isVisible()).toBe(true);
    expect(await button(ledger, 'Add a move').isDisabled()).toBe(true);
  });

  test('adds the Anglo-Saxon accounts and journal entries', async () => {
    const {ledger} = await openLedger(1);
    const rows = (await figures(ledger)).map((row) => row.split('/'));
    expect(rows.map((row) => row[3]).join(' ')).toBe('(80.00) 0.00 (64.00) 0.00 0.00 10.00 0.00');
    expect(rows.at(-1)[4]).toBe('2.00');
    expect(await ledger.locator('tbody').nth(5).getByRole('listitem').allInnerTexts()).toEqual([
      'Debit Stock Input 10.00',
      'Debit Price Difference 2.00',
      'Credit Stock Valuation 12.00',
    ]);
  });

  test("switches to the server's accounts, and says where the guide parts from them", async () => {
    const {ledger} = await openLedger(1);
    await ledger.getByRole('radio', {name: 'Odoo’s server'}).check();
    expect((await figures(ledger)).at(-1)).toBe('12.00/1/12.00/0.00/0.00/2.00');
    expect(await ledger.innerText()).toContain('Debit Expenses 2.00');
    expect(await ledger.innerText()).toContain('Server and guide part at move 6.');
  });

  test('shows the layers of FIFO and the three methods without JavaScript', async () => {
    const {page} = await openLedger(0, {javaScriptEnabled: false});
    const table = (name) => figures(example(page, 'FIFO ledger').getByRole('table', {name}));
    expect(await table('Valuation layers')).toEqual([
      '8/10.00/80.00/0/0.00',
      '4/16.00/64.00/2/32.00',
      '−10/11.20/−112.00/0/0.00',
    ]);
    expect((await table('by each method')).slice(2, 4)).toEqual([
      '22.00 −110.00/24.00 −120.00/32.00 −112.00',
      '110.00/120.00/112.00',
    ]);
  });

  test('values the same moves at a standard price that the reader sets', async () => {
    const {page, ledger} = await openLedger(0);
    await ledger.getByRole('radio', {name: 'Standard price'}).click();
    const standard = example(page, 'Standard price ledger');
    expect((await figures(standard))[1]).toBe('120.00/12/10.00');
    await standard.getByLabel('Standard cost').fill('13');
    expect((await figures(standard))[1]).toBe('156.00/12/13.00');
    await standard.getByLabel('Standard cost').fill('dear');
    expect((await figures(standard))[1]).toBe('–/–/–');
  });

  test('opens a link from before there were methods by the guide, whatever the page says', async () => {
    const page = await openPage(
      `${site}ledger/?avco3=1_1_r_8_2.02_d_3__v_1_2_c_2__l__4_b__5_f__6_fio`,
    );
    const rows = await figures(example(page, 'Average cost ledger', 2));
    expect(rows.at(-1)).toBe('14.12/6/2.3533/14.14/2.3567');
  });

  test('shows the wrong method leaving 2 on no units', async () => {
    const {ledger} = await openLedger(0);
    await addMove(ledger, 'Deliver', {Quantity: '1'});
    await button(ledger, 'Shift move 5 up').click();
    await ledger.getByRole('switch').check();
    expect((await figures(ledger)).at(-1)).toBe('0.00/0/12.00/2.00/12.00');
    expect(await ledger.innerText()).toContain('leaves a value of 2.00 on a quantity of 0');
  });

  test('can be emptied and filled again', async () => {
    const {page, ledger} = await openLedger(0);
    for (const number of [4, 3, 2, 1]) await button(ledger, `Remove move ${number}`).click();
    await addMove(ledger, 'Deliver', {Quantity: '3'});
    await addMove(ledger, 'Receive', {Quantity: '12', 'Unit price': '5,00'});
    await addMove(ledger, 'Landed cost', {Amount: '12'});
    expect(await figures(ledger)).toEqual(['0.00/−3/0.00', '45.00/9/5.00', '54.00/9/6.00']);
    expect(page.errors).toEqual([]);
  });

  test('keeps the focus while moves are reordered and removed by keyboard', async () => {
    const {page, ledger} = await openLedger(0);
    const focused = () => page.locator(':focus').ariaSnapshot();
    await button(ledger, 'Shift move 1 down').focus();
    for (let presses = 0; presses < 4; presses++) await page.keyboard.press('Enter');
    expect(await focused()).toContain('Shift move 4 down');
    expect((await figures(ledger))[0]).toBe('64.00/4/16.00');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await focused()).toContain('Add a move');
    expect(await figures(ledger)).toHaveLength(3);
  });

  test('explains a bad number, and gives no figures from there on', async () => {
    const {ledger} = await openLedger(0);
    const box = ledger.getByLabel('Quantity of move 3');
    await box.fill('-2');
    expect((await figures(ledger)).slice(1)).toEqual(['144.00/12/12.00', '–/–/–', '–/–/–']);
    const message = ledger.locator(`[id="${await box.getAttribute('aria-describedby')}"]`);
    expect(await message.innerText()).toContain('Enter a quantity above zero');
  });
});

describe('RemovalOrder', () => {
  async function openRemoval(options) {
    const removal = example(await openPage(`${site}removal/`, options), 'Removal order');
    return {removal, verdict: () => removal.getByRole('status').last().innerText()};
  }

  test('says which lots it takes, and why, without JavaScript', async () => {
    const {removal, verdict} = await openRemoval({javaScriptEnabled: false});
    expect(await verdict()).toBe('A demand of 6 takes 4 from B, 2 from A.');
    expect(await figures(removal)).toEqual([
      'To be removed by 2026-04-04/4/0',
      'To be removed by 2026-06-20/2/3',
      'To be removed by 2026-07-01/0/8',
    ]);
  });

  test.each([
    ['FIFO', '5 from A, 1 from B'],
    ['LIFO', '6 from C'],
    ['Closest location', '4 from B, 2 from C'],
    ['Least packages', '6 from C'],
  ])('under %s takes %s', async (strategy, lots) => {
    const {removal, verdict} = await openRemoval();
    await removal.getByRole('radio', {name: strategy}).check();
    expect(await verdict()).toBe(`A demand of 6 takes ${lots}.`);
  });

  test('shows a shortage, which a new lot makes good', async () => {
    const {removal, verdict} = await openRemoval();
    await removal.getByLabel('Demand').fill('20');
    expect(await verdict()).toBe('Short by 3: the stock covers only 17 of the 20 demanded.');
    await button(removal, 'Add a lot').click();
    await removal.getByLabel('Lot, row 4').fill('<b>{lot}</b>');
    await removal.getByLabel('Removal date, row 4').fill('2026-01-01');
    expect(await verdict()).toContain('takes 8 from <b>{lot}</b>, 4 from B, 5 from A, 3 from C.');
    await removal.getByLabel('On hand, row 4').fill('lots');
    expect(await verdict()).toContain('Enter a quantity above zero');
  });
});
