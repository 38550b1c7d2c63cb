import {beforeAll, expect, test} from 'vitest';
import {openPage} from './support/browser.ts';
import {button, example, figures, serveExamples} from './support/examples.ts';

let address;
beforeAll(async () => {
  address = `${await serveExamples()}books/`;
});

const status = (scope) => scope.getByRole('status').last().innerText();
const table = (scope, name) => figures(scope.getByRole('table', {name}));
const marked = (scope) => scope.locator('[data-marked="true"] th').allInnerTexts();

test('the statements and an entry show without JavaScript', async () => {
  const page = await openPage(address, {javaScriptEnabled: false});
  expect((await table(example(page, 'The two statements'), 'Profit and loss')).at(-1)).toBe(
    '550.00',
  );
  expect((await figures(example(page, 'Journal entries'))).at(-1)).toBe('7000.00/7000.00');
});

test('a term is explained, and marked wherever it lives', async () => {
  const statements = example(await openPage(address), 'The two statements');
  expect(await marked(statements)).toEqual(['Net profit', 'Net profit']);
  await button(statements, 'Current liabilities').press('Enter');
  expect(await marked(statements)).toEqual(['Current liabilities']);
  expect(await status(statements)).toContain('Accounts: Account Payable, Tax Received');
});

test('the accounts and the statements follow what is ticked', async () => {
  const chart = example(await openPage(address), 'Chart of accounts');
  await chart.getByLabel('Depreciate the van').check();
  expect(await chart.getByLabel('Buy a van').isChecked()).toBe(true);
  expect(await marked(chart)).toContain('151000 Fixed Asset');
  const accounts = await table(chart, 'Chart of accounts');
  expect([accounts[0], accounts.at(-1)]).toEqual([
    '12000.00/9000.00/3000.00',
    '37000.00/37000.00/0.00',
  ]);
  expect((await table(chart, 'Profit and loss')).at(-1)).toBe('1450.00');
  expect(await status(chart)).toBe('Assets 17500.00 = liabilities 4050.00 + equity 13450.00');
});

test('a reconciliation goes step by step to its end', async () => {
  const steps = example(await openPage(address), 'Reconciliation');
  await steps.getByLabel('A check').check();
  for (let presses = 0; presses < 6; presses++) await button(steps, 'Next step').press('Enter');
  expect(await status(steps)).toContain('Step 5 of 5. That entry is matched');
  await button(steps, 'Back').click();
  expect((await figures(steps)).slice(2, 4)).toEqual(['480.00//480.00', '/480.00/Matched']);
});

test('the address keeps all four as the reader left them', async () => {
  const page = await openPage(address);
  await button(page, 'Equity').click();
  await page.getByRole('checkbox', {name: 'Receive 10 bicycles'}).uncheck();
  await page.getByRole('radio', {name: 'Pay the rent'}).check();
  await button(page, 'Next step').click();
  const otherPage = await openPage(page.url());
  expect(await figures(otherPage)).toEqual(await figures(page));
  expect(await status(example(otherPage, 'The two statements'))).toMatch(/^Equity/);
  expect([...page.errors, ...otherPage.errors]).toEqual([]);
});
