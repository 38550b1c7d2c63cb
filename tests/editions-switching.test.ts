import {createRequire} from 'node:module';
import {beforeAll, describe, expect, test} from 'vitest';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {mergedSite} from './support/editions.ts';
import {serve} from './support/server.ts';

const AXE = createRequire(import.meta.url).resolve('axe-core');
const PHONE = {viewport: {width: 360, height: 700}, hasTouch: true};

let site;
beforeAll(async () => {
  site = await serve(await mergedSite(), '/docs/');
});

const addressOf = (page) => decodeURI(page.url().slice(site.length));
const menu = (page, name) => page.locator(`.navbar details:has(summary[aria-label^="${name}"])`);
const notes = (page) => page.getByRole('note').allInnerTexts();

async function choose(page, name, choice) {
  await menu(page, name).locator('summary').click();
  const loaded = page.waitForEvent('load');
  await menu(page, name).getByRole('link', {name: choice}).click();
  await loaded;
}

async function arriveAt(address) {
  const page = await newPage();
  await page.goto(site + address, {waitUntil: 'commit'});
  await hydrated(page);
  return page;
}

describe('a switcher', () => {
  test.each([
    [
      'keeps page and anchor in another version',
      '17.0/port/berths/#details',
      'Version',
      '16.0',
      '16.0/port/berths/#details',
    ],
    [
      'keeps them in another language',
      '17.0/port/berths/#details',
      'Language',
      'Français',
      '17.0/fr/port/berths/#details',
    ],
    [
      'keeps them back in English',
      '16.0/fr/port/café menu/#details',
      'Langue',
      'English',
      '16.0/port/café menu/#details',
    ],
    ['keeps the language in another version', '16.0/fr/', 'Version', '17.0', '17.0/fr/'],
    [
      'follows a move forwards',
      '16.0/fr/port/docks/#details',
      'Version',
      '17.0',
      '17.0/fr/port/quays/#details',
    ],
    [
      'follows a move backwards',
      '17.0/port/quays/#details',
      'Version',
      '16.0',
      '16.0/port/docks/#details',
    ],
    [
      'follows a page into a section',
      '16.0/port/fees/',
      'Version',
      '17.0',
      '17.0/port/berths/#fees',
    ],
  ])('%s', async (_, start, name, choice, end) => {
    const page = await openPage(site + start);
    await choose(page, name, choice);
    await hydrated(page);
    expect(addressOf(page)).toBe(end);
    expect((await notes(page)).join()).not.toMatch(/nearest|la plus proche/);
    const anchor = end.split('#')[1];
    const top = () => page.locator(`#${anchor}`).evaluate((h) => h.getBoundingClientRect().top);
    if (anchor) await expect.poll(top).toBeLessThan(page.viewportSize().height);
    expect(page.errors).toEqual([]);
  });

  test.each([
    [
      'a removed page',
      '16.0/port/telex/#details',
      'Version',
      '17.0',
      '17.0/port/berths/',
      'is not in 17.0 (English)',
    ],
    [
      'a new page below a moved one',
      '17.0/fr/port/quays/cranes/',
      'Version',
      '16.0',
      '16.0/fr/port/docks/',
      'n’existe pas en 16.0 (Français)',
    ],
    [
      'a page that a translation lacks',
      '17.0/port/pilots/',
      'Language',
      'Français',
      '17.0/fr/port/',
      'n’existe pas en 17.0 (Français)',
    ],
  ])(
    'leads from %s to its nearest parent, and says so',
    async (_, start, name, choice, end, text) => {
      const page = await openPage(site + start);
      await choose(page, name, choice);
      await page.getByRole('status').getByText(text).waitFor();
      expect(addressOf(page)).toBe(`${end}?nearest`);
      expect(page.errors).toEqual([]);

      await page.locator('.pagination-nav a').first().click();
      await page.getByText(text).waitFor({state: 'detached'});
    },
  );

  test('follows the reader from page to page, and has a link fit to copy', async () => {
    const page = await openPage(`${site}17.0/port/berths/`);
    await page.locator('.menu').getByRole('link', {name: 'Quays'}).click();
    await page.locator('.table-of-contents:visible').getByRole('link', {name: 'Details'}).click();
    await menu(page, 'Version').locator('summary').click();
    await menu(page, 'Version').getByRole('link').hover();
    await menu(page, 'Version').locator('[href="/docs/16.0/port/docks/#details"]').waitFor();
  });

  test('waits for the list of pages, if the reader is faster', async () => {
    const page = await openPage(`${site}17.0/port/quays/`);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/addresses.json', (route) => released.then(() => route.continue()));
    await menu(page, 'Version').locator('summary').click();
    await menu(page, 'Version').getByRole('link').click();
    release();
    await page.waitForURL(`${site}16.0/port/docks/`);
  });

  test('leads to the home page, if that list cannot be had', async () => {
    const page = await openPage(`${site}17.0/port/quays/`);
    await page.route('**/addresses.json', (route) => route.abort());
    await choose(page, 'Version', '16.0');
    expect(addressOf(page)).toBe('16.0/');
  });

  test('works by keyboard, and keeps the colour scheme', async () => {
    const page = await openPage(`${site}17.0/port/`);
    await page.locator('.navbar [class*="colorModeToggle"] button').dblclick();
    await page.waitForSelector('html[data-theme="dark"]');
    await menu(page, 'Version').locator('summary').press('Enter');
    for (const key of ['Tab', 'Escape']) await page.keyboard.press(key);
    expect(await menu(page, 'Version').getAttribute('open')).toBeNull();
    for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL(`${site}16.0/port/`);
    expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
  });

  test.each([
    ['17.0/port/café menu/', 'Language', 'Français', '17.0/fr/port/café menu/'],
    ['17.0/port/pilots/', 'Language', 'Français', '17.0/fr/'],
    ['17.0/port/quays/', 'Version', '16.0', '16.0/'],
  ])('without JavaScript leads from %s to a page that exists', async (start, name, choice, end) => {
    const page = await openPage(site + start, {...PHONE, javaScriptEnabled: false});
    await choose(page, name, choice);
    expect(addressOf(page)).toBe(end);
  });
});

test('only an older version has a banner, which leads to the same page in the newest', async () => {
  const page = await openPage(`${site}16.0/port/docks/#details`);
  expect(await notes(page)).toEqual([
    'You are reading about 16.0, an older version. Switch to 17.0',
  ]);
  await page.getByRole('link', {name: 'Switch to 17.0'}).click();
  await page.waitForURL(`${site}17.0/port/quays/#details`);
  expect(await notes(page)).toEqual([]);
});

test.each([
  ['', '17.0/', 'Home'],
  ['16.0/fr/port/docks.html#details', '16.0/fr/port/docks/#details', 'Docks'],
  ['17.0/fr/port/docks.html#details', '17.0/fr/port/quays/#details', 'Quays'],
  ['port/docks.html#details', '17.0/port/quays/#details', 'Quays'],
  ['12.0/fr/port/berths.html', '17.0/fr/port/berths/', 'Postes'],
])('the address /%s leads to /%s', async (start, end, title) => {
  const page = await arriveAt(start);
  expect(addressOf(page)).toBe(end);
  expect(await page.locator('h1').innerText()).toBe(title);
});

test('a wrong address gets the 404 page of its own edition', async () => {
  const page = await arriveAt('16.0/fr/port/doks/');
  await page.getByRole('heading', {name: 'Page introuvable'}).waitFor();
  expect(addressOf(page)).toBe('16.0/fr/port/doks/');
  await page.locator('main ol').getByRole('link', {name: 'Docks'}).click();
  await page.getByRole('heading', {name: 'Docks'}).waitFor();
  expect(addressOf(page)).toBe('16.0/fr/port/docks/');
  expect(page.errors).toEqual([expect.stringContaining('404')]);
});

test('without JavaScript, the 404 page lists the editions', async () => {
  const page = await openPage(`${site}nowhere/`, {javaScriptEnabled: false});
  expect(await page.getByRole('link').allInnerTexts()).toEqual([
    '17.0 · English',
    '17.0 · Français',
    '16.0 · English',
    '16.0 · Français',
  ]);
});

test.each([
  ['17.0/fr/port/café menu/', true, {en: '17.0/', fr: '17.0/fr/', 'x-default': '17.0/'}],
  ['16.0/fr/port/café menu/', false, {en: '16.0/', fr: '16.0/fr/', 'x-default': '16.0/'}],
  ['17.0/port/pilots/', false, {en: '17.0/', 'x-default': '17.0/'}],
])('%s names its translations (JavaScript: %s)', async (address, javaScriptEnabled, editions) => {
  const page = await openPage(site + address, {javaScriptEnabled});
  const links = await page
    .locator('link[hreflang]')
    .evaluateAll((all) => all.map((link) => `${link.hreflang} ${decodeURI(link.href)}`));
  const rest = address.slice(address.indexOf('port/'));
  const expected = Object.entries(editions).map(
    ([locale, edition]) => `${locale} https://example.com/docs/${edition}${rest}`,
  );
  expect(links.sort()).toEqual(expected);
});

test('search keeps to its edition, and a switcher takes the query along', async () => {
  const page = await openPage(`${site}16.0/fr/search/?q=maree`);
  const found = () => page.locator('main ol a').first().getAttribute('href');
  expect(await found()).toMatch(/^\/docs\/16\.0\/fr\/port\/berths\//);
  await choose(page, 'Version', '17.0');
  expect(addressOf(page)).toBe('17.0/fr/search/?q=maree');
  expect(await found()).toMatch(/^\/docs\/17\.0\/fr\/port\/berths\//);
});

test('pictures load from the shared folder', async () => {
  const page = await openPage(`${site}16.0/fr/port/berths/`);
  const picture = page.getByAltText('Chart');
  expect(await picture.getAttribute('src')).toMatch(/^\/docs\/assets\/media\/chart-/);
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBe(1);
});

describe.each(['light', 'dark'])('in the %s scheme', (colorScheme) => {
  test.each([
    ['wide', {}],
    ['narrow', PHONE],
  ])('every notice and an open menu pass axe on a %s screen', async (_, screen) => {
    const page = await openPage(`${site}16.0/fr/port/café menu/?nearest`, {...screen, colorScheme});
    await expect.poll(() => notes(page)).toHaveLength(3);
    await page.addScriptTag({path: AXE});
    for (const name of ['Version', 'Langue']) {
      await menu(page, name).locator('summary').click();
      const {violations} = await page.evaluate(() => globalThis.axe.run());
      expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)).toEqual([]);
      const {x, width} = await menu(page, name).locator('ul').boundingBox();
      expect(x).toBeGreaterThanOrEqual(0);
      expect(x + width).toBeLessThanOrEqual(page.viewportSize().width);
    }
  });
});
