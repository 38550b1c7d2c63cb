import {gzipSync} from 'node:zlib';
import axe from 'axe-core';
import {beforeAll, describe, expect, test} from 'vitest';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {startSite} from './support/dev-server.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {serve} from './support/server.ts';
import {buildSite, manualSite} from './support/sites.ts';

const numbers = Array.from({length: 12}, (_, index) => index + 1);
const hub = (title, children) => `---\nnosearch: true\ntoctree: [${children}]\n---\n\n# ${title}\n`;
const PAGES = {
  'thesaurus.txt': 'jetty => pier\n',
  'docs/index.mdx': hub('Harbour', ['applications', 'developer']),
  'docs/applications.mdx': hub('Apps', [
    'applications/mooring',
    ...numbers.map((n) => `applications/pier${n}`),
  ]),
  'docs/applications/mooring.mdx':
    '# Mooring\n\nTie up at a berth.\n\n## Fees\n\nPay by the échéance. 库存管理。\n',
  ...Object.fromEntries(
    numbers.map((n) => [`docs/applications/pier${n}.mdx`, `# Pier ${n}\n\nDeep water.\n`]),
  ),
  'docs/developer.mdx': hub('Developer', ['developer/côté code']),
  'docs/developer/côté code.mdx':
    '# Models\n\nFor mooring.\n\n## Écrans\n\nWrite `<img src=x> port.berth`.\n',
};

let site;
beforeAll(async () => {
  site = await serve(await buildSite(folderWith(PAGES), ['--base-url', '/port/']), '/port/');
});

const eventually = (read) => expect.poll(read, {timeout: 60_000});
const status = (page) => eventually(() => page.getByRole('status').last().textContent());
const listed = (page) => page.locator('main ol > li a');
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

async function searchInDialog(query, options, url = site) {
  const page = await openPage(url, options);
  await page.keyboard.press('/');
  await page.keyboard.type(query);
  await page.getByRole('option').first().waitFor();
  return page;
}

describe('the dialog', () => {
  test.each(['/', 'Control+k', 'Meta+k'])(
    'opens on %s; Escape gives the focus back',
    async (key) => {
      const page = await openPage(site);
      const link = page.getByRole('link', {name: 'Developer'}).first();
      await link.focus();
      await page.keyboard.press(key);
      await page.keyboard.type('a/b');
      expect(await page.getByRole('combobox').inputValue()).toBe('a/b');
      await page.keyboard.press('Escape');
      expect(await page.getByRole('dialog').count()).toBe(0);
      expect(await hasFocus(link)).toBe(true);
    },
  );

  test('opens from its button, and closes on a click outside', async () => {
    const page = await openPage(site);
    await page.getByRole('button', {name: 'Search'}).click();
    await page.getByRole('dialog').waitFor();
    await page.mouse.click(5, 5);
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('arrows choose a result, and Enter leads to its section', async () => {
    const page = await searchInDialog('berth');
    await status(page).toBe('2 pages found');
    const active = async () => {
      const id = await page.getByRole('combobox').getAttribute('aria-activedescendant');
      return page.locator(`[id="${id}"][aria-selected="true"]`).textContent();
    };
    const first = await active();
    await page.keyboard.press('ArrowUp');
    expect(await active()).not.toBe(first);
    await page.keyboard.press('ArrowDown');
    expect(await active()).toBe(first);

    await page.getByRole('radio', {name: 'Developer'}).check();
    await status(page).toBe('1 page found');
    expect(await active()).toBe('Models › Écrans Developer Write <img src=x> port.berth.');
    await page.getByRole('combobox').press('Enter');
    await page.getByRole('heading', {name: 'Écrans'}).waitFor();
    expect(decodeURI(page.url())).toBe(`${site}developer/côté code/#écrans`);
    expect(await page.getByRole('dialog').count()).toBe(0);
    expect(page.errors).toEqual([]);
  });

  test('leads to the page with all results', async () => {
    const page = await searchInDialog('water');
    await page.getByRole('link', {name: 'See all results'}).click();
    await eventually(() => listed(page).count()).toBe(10);
    expect(await page.getByRole('searchbox').inputValue()).toBe('water');
  });

  test('nothing of the index is downloaded before it opens', async () => {
    const page = await newPage();
    const requests = [];
    page.on(
      'request',
      (request) => request.url().includes('/search/') && requests.push(request.url()),
    );
    await page.goto(`${site}applications/mooring/`, {waitUntil: 'networkidle'});
    await hydrated(page);
    expect(requests).toEqual([]);
    await page.keyboard.press('/');
    await eventually(() => requests).toEqual([`${site}assets/search/catalogue.json`]);
  });
});

describe('the page', () => {
  test.each([
    ['echeance', 'échéance'],
    ['库存', '库存'],
  ])('finds %s, and marks %s', async (query, mark) => {
    const page = await openPage(`${site}search/?q=${query}`);
    expect(await listed(page).getAttribute('href')).toBe('/port/applications/mooring/#fees');
    expect(await listed(page).locator('mark').allTextContents()).toEqual([mark]);
    expect(page.errors).toEqual([]);
  });

  test('keeps the search in its address, through a visit to a result and back', async () => {
    const page = await openPage(`${site}search/`);
    await page.getByRole('searchbox').pressSequentially('/moring');
    await page.getByRole('radio', {name: 'Apps'}).check();
    await status(page).toBe('1 page found');
    expect(page.url()).toBe(`${site}search/?q=%2Fmoring&in=apps`);
    await listed(page).click();
    await page.getByRole('heading', {name: 'Mooring'}).waitFor();
    await page.goBack();
    await status(page).toBe('1 page found');
  });

  test('shows more on request, and moves the focus there', async () => {
    const page = await openPage(`${site}search/?q=water`);
    await page.getByRole('button', {name: 'Show more'}).click();
    await eventually(() => hasFocus(listed(page).nth(10))).toBe(true);
    expect(await listed(page).count()).toBe(12);
    expect(await page.getByRole('button', {name: 'Show more'}).count()).toBe(0);
  });

  test('says when nothing is found, as for a nosearch page', async () => {
    const page = await openPage(`${site}search/?q=harbour`);
    await status(page).toBe('Nothing found for “harbour”. Try other words.');
    await page.getByRole('main').getByRole('link', {name: 'Apps'}).click();
    await page.getByRole('heading', {name: 'Apps'}).waitFor();
  });

  test('offers a similar word, and then the other areas', async () => {
    const page = await openPage(`${site}search/?q=watchtower&in=developer`);
    await page.getByRole('button', {name: 'water'}).click();
    await page.getByRole('button', {name: 'Search everywhere (12)'}).click();
    await status(page).toBe('12 pages found');
    expect(await hasFocus(page.getByRole('searchbox'))).toBe(true);
  });

  test.each([
    ['the site’s thesaurus', 'jetty', 'Matched “pier” for “jetty”'],
    ['the built-in one', 'twelve', 'Matched “12” for “twelve”'],
  ])('says that a result came by %s', async (_, query, note) => {
    const page = await openPage(`${site}search/?q=${query}`);
    expect(await listed(page).first().textContent()).toContain(note);
  });

  test('says when the index cannot be read, and tries again', async () => {
    const page = await newPage();
    await page.route('**/terms-*', (route) => route.abort());
    await page.goto(`${site}search/?q=berth`);
    await status(page).toMatch(/could not be loaded/);
    await page.unrouteAll();
    await page.getByRole('button', {name: 'Try again'}).click();
    await status(page).toBe('2 pages found');
  });

  test('says that it needs JavaScript', async () => {
    const page = await openPage(`${site}search/`, {javaScriptEnabled: false});
    expect(await page.locator('main').innerText()).toMatch(/needs JavaScript/);
  });
});

describe.each([
  ['light', 1280],
  ['dark', 360],
])('in %s, %i pixels wide', (colorScheme, width) => {
  const options = {colorScheme, viewport: {width, height: 640}};
  test.each([
    ['the dialog', () => searchInDialog('water', options)],
    ['the page', () => openPage(`${site}search/?q=water`, options)],
  ])('%s passes axe and fits the screen', async (_, open) => {
    const page = await open();
    await status(page).toBe('12 pages found');
    await page.evaluate(axe.source);
    const {violations} = await page.evaluate(() =>
      window.axe.run({rules: {'target-size': {enabled: true}}}),
    );
    expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
  });
});

test('a first search of the manual downloads less than 100 kB beyond the page', async () => {
  const page = await openPage(await serve(await manualSite()));
  await page.waitForLoadState('networkidle');
  const bodies = [];
  page.on('response', (response) => bodies.push(response.body()));
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('create an invoice');
  await page.getByRole('option').first().waitFor();
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(100_000);
});

test('under `start`, a search finds what was just written', async () => {
  const content = folderWith(PAGES);
  const server = await startSite(content);
  await (await searchInDialog('berth', {}, server.url)).close();
  writeFiles(content, {'docs/applications/pier1.mdx': '# Pier 1\n\nA slipway.\n'});
  const page = await newPage();
  await page.goto(`${server.url}search/?q=slipway`);
  await eventually(() => listed(page).allTextContents()).toEqual(['Pier 1 Apps A slipway.']);
  await server.stop();
});
