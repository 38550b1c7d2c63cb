import axe from 'axe-core';
import {beforeAll, describe, expect, test} from 'vitest';
import {hydrated, openPage} from './support/browser.ts';
import {button, example, figures, serveExamples} from './support/examples.ts';

let site;
beforeAll(async () => {
  site = await serveExamples();
});

const CLIPBOARD = {permissions: ['clipboard-read', 'clipboard-write']};

async function copyLink(page, scope) {
  await button(scope, 'Copy link').click();
  await scope.getByText('Link copied').waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

describe('a changed example', () => {
  test.each([
    ['ledger', 'Average cost ledger', 'Unit price of move 2', '19.99'],
    ['removal', 'Removal order', 'Demand', '11'],
    ['barcodes', 'GS1 barcode decoder', 'Barcode', '10A&B_*#21+5'],
    ['barcodes', 'Default GS1 rules', 'Filter the rules', 'net volume'],
  ])('of %s (%s) can be shared and reset', async (path, name, label, text) => {
    const page = await openPage(`${site}${path}/`, CLIPBOARD);
    const mine = example(page, name);
    const original = await figures(mine);
    await mine.getByLabel(label, {exact: true}).fill(text);
    const changed = await figures(mine);
    expect(changed).not.toEqual(original);

    const otherPage = await openPage(await copyLink(page, mine));
    const theirs = example(otherPage, name);
    expect(await figures(theirs)).toEqual(changed);
    await button(theirs, 'Reset').click();
    expect(await figures(theirs)).toEqual(original);
    expect(otherPage.url()).toBe(`${site}${path}/`);
    expect([...page.errors, ...otherPage.errors]).toEqual([]);
  });

  test('is shared without the others on its page, though a reload keeps them all', async () => {
    const prices = async (page) =>
      Promise.all(
        [0, 1].map((index) =>
          example(page, 'Average cost ledger', index)
            .getByLabel('Unit price of move 1')
            .inputValue(),
        ),
      );
    const page = await openPage(`${site}ledger/`, CLIPBOARD);
    const [first, second] = [0, 1].map((index) => example(page, 'Average cost ledger', index));
    await first.getByLabel('Unit price of move 1').fill('11');
    await second.getByLabel('Unit price of move 1').fill('22');

    const otherPage = await openPage(await copyLink(page, second));
    expect(await prices(otherPage)).toEqual(['10', '22']);
    const {y} = await example(otherPage, 'Average cost ledger', 1).boundingBox();
    expect(y).toBeLessThan(otherPage.viewportSize().height / 2);

    await page.reload();
    await hydrated(page);
    expect(await prices(page)).toEqual(['11', '22']);
    await button(first, 'Reset').click();
    expect(await prices(await openPage(page.url()))).toEqual(['10', '22']);
  });

  test('shows its link where there is no clipboard', async () => {
    const page = await openPage(`${site}removal/`);
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', {value: undefined}));
    await button(page, 'Copy link').click();
    expect(await page.getByLabel('Copy this link').inputValue()).toContain(
      '?removal=1_fefo_6_A_5_',
    );
  });
});

test.each([
  ['1_0_r_8_1', 'This link is damaged'],
  ['%E0%A4%A', 'This link is damaged'],
  ['2_0_r', 'a newer version of the site'],
])('the link ?avco=%s is explained', async (value, explanation) => {
  const page = await openPage(`${site}ledger/?avco=${value}`);
  const ledger = example(page, 'Average cost ledger');
  expect(await ledger.getByRole('alert').innerText()).toContain(explanation);
  expect((await figures(ledger))[0]).toBe('80.00/8/10.00');
  expect(await example(page, 'Average cost ledger', 1).getByRole('alert').count()).toBe(0);
  expect(page.errors).toEqual([]);
});

describe.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
])('in %s at %ipx', (colorScheme, width) => {
  // Each page is put in a state that shows as many colours and messages as it has.
  test.each([
    [
      'ledger',
      async (page) => {
        await page.getByLabel('Quantity of move 4').first().fill('x');
        await page.getByRole('switch').last().check();
        await page.getByRole('radio', {name: 'Odoo’s server'}).last().check();
      },
    ],
    ['books', (page) => page.getByRole('checkbox', {name: 'Give a credit note'}).check()],
    ['removal', (page) => page.getByLabel('Demand').fill('30')],
    [
      'barcodes',
      (page) =>
        page
          .getByLabel('Barcode', {exact: true})
          .last()
          .fill('(10)A(21)B(11)260101(30)1(91)C(17)9'),
    ],
  ])('%s passes axe and fits the screen', async (path, change) => {
    const page = await openPage(`${site}${path}/`, {colorScheme, viewport: {width, height: 800}});
    await change(page);
    await page.evaluate(axe.source);
    const {violations} = await page.evaluate(() =>
      window.axe.run('[data-example]', {rules: {'target-size': {enabled: true}}}),
    );
    expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)).toEqual([]);

    const overflowing = await page
      .locator('html, [data-example], [data-example] :has(> table)')
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length);
    expect(overflowing).toBe(0);
  });
});
