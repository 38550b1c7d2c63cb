import {readFileSync} from 'node:fs';
import path from 'node:path';
import {beforeAll, describe, expect, test} from 'vitest';
import {openPage} from './support/browser.ts';
import {serve} from './support/server.ts';
import {manualSite, syntaxSite} from './support/sites.ts';

const PHONE = {viewport: {width: 360, height: 740}};
const SAMPLE = 'guide/every-construct/';

let site, manual;
beforeAll(async () => {
  site = await serve(await syntaxSite());
  manual = await serve(await manualSite());
});

const visibleTexts = (locator) => locator.filter({visible: true}).allInnerTexts();

describe('finding the way', () => {
  test.each([
    ['Apps', 'applications/'],
    ['Administration', 'administration/'],
    ['Developer', 'developer/'],
    ['Contributing', 'contributing/'],
  ])('the home page leads to %s in one click', async (name, address) => {
    const page = await openPage(manual);
    await page
      .getByRole('navigation', {name: 'Sections'})
      .getByRole('link', {name, exact: true})
      .click();
    await expect.poll(() => page.url()).toBe(manual + address);
  });

  test('a page has breadcrumbs, and previous and next, all outside its article', async () => {
    const page = await openPage(`${site}guide/07_tides/`);
    const trail = page.getByRole('navigation', {name: 'Breadcrumbs'}).getByRole('link');
    expect(await trail.evaluateAll((links) => links.map(({href}) => href))).toEqual([
      site,
      `${site}guide/`,
    ]);
    expect(await page.locator('.pagination-nav__label').allInnerTexts()).toEqual([
      'Every construct',
      'Café',
    ]);
    expect(await page.locator('article').count()).toBe(1);
    expect(await page.locator('article nav').count()).toBe(0);
  });

  test('the outline marks the section that is being read', async () => {
    const page = await openPage(site + SAMPLE);
    const outline = page.getByRole('navigation', {name: 'On this page'});
    await outline.getByRole('link', {name: 'Tabs and cards'}).click();
    const marked = outline.locator('.table-of-contents__link--active');
    await expect.poll(() => marked.allInnerTexts()).toEqual(['Tabs and cards']);
  });

  test('a long sidebar scrolls to the current page', async () => {
    const address = 'developer/reference/user_interface/view_architectures/';
    const page = await openPage(manual + address, {viewport: {width: 1280, height: 240}});
    const current = page.locator('.theme-doc-sidebar-menu [aria-current=page]');
    await expect.poll(async () => (await current.boundingBox()).y).toBeLessThan(200);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test('only our manual carries our licence', async () => {
    const footerOf = async (url) => (await openPage(url)).getByRole('contentinfo').innerText();
    expect(await footerOf(manual)).toContain('CC BY-SA 4.0');
    expect(await footerOf(site)).not.toContain('CC BY-SA');
  });
});

describe('a wrong address', () => {
  test('suggests the nearest page, which opens', async () => {
    const page = await openPage(`${site}old/evry-construct.html`);
    await expect.poll(() => page.title()).toMatch(/^Page not found/);
    await page.locator('main ol a').first().click();
    await expect.poll(() => page.locator('h1').innerText()).toBe('Every construct');
    expect(page.errors.filter((error) => !error.includes('404'))).toEqual([]);
  });

  test('like no page still offers a search and the sections', async () => {
    const page = await openPage(`${site}xyzzy/`);
    const search = page.getByRole('link', {name: 'Search for “xyzzy”'});
    expect(await search.getAttribute('href')).toBe('/search/?q=xyzzy');
    expect(await page.locator('main ol').count()).toBe(0);
    expect(await page.locator('main h2').allInnerTexts()).toEqual(['Guide']);
  });
});

describe('pictures and tables', () => {
  test('a picture zooms from the keyboard, and gives the focus back', async () => {
    const page = await openPage(site + SAMPLE);
    const picture = page.getByRole('button', {name: 'The "north" buoy'});
    await picture.press('Enter');
    const enlarged = await page.getByRole('dialog').getByRole('img').boundingBox();
    expect(enlarged.width).toBeGreaterThan((await picture.boundingBox()).width);
    await page.keyboard.press('Escape');
    await expect.poll(() => page.locator('dialog img').count()).toBe(0);
    expect(await picture.evaluate((image) => image === document.activeElement)).toBe(true);
  });

  test('a wide table scrolls by keyboard, and the page does not', async () => {
    const page = await openPage(`${manual}developer/reference/backend/orm/`, PHONE);
    const frame = page.getByRole('group', {name: 'Table, scrolls sideways'}).first();
    await frame.press('ArrowRight');
    await expect.poll(() => frame.evaluate(({scrollLeft}) => scrollLeft)).toBeGreaterThan(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('a table that fits is no tab stop', async () => {
    const page = await openPage(site + SAMPLE);
    expect(await page.locator('article table').count()).toBe(2);
    await expect.poll(() => page.locator('[tabindex]:has(> table)').count()).toBe(0);
  });
});

describe('copying', () => {
  const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());
  const permissions = ['clipboard-read', 'clipboard-write'];

  test('a page as Markdown', async () => {
    const page = await openPage(`${site}guide/café menu/`, {permissions});
    await page.getByRole('button', {name: 'Copy as Markdown'}).click();
    await page.getByRole('status').getByText('Copied').waitFor();
    const file = path.join(await syntaxSite(), 'guide/café menu.md');
    expect(await clipboardOf(page)).toBe(readFileSync(file, 'utf8'));
  });

  test('a block of code', async () => {
    const page = await openPage(site + SAMPLE, {permissions});
    await page.getByRole('button', {name: 'Copy code to clipboard'}).first().click();
    await expect.poll(() => clipboardOf(page)).toMatch(/^def fits\(self, draught\):\n/);
  });
});

describe('printing', () => {
  test('shows every tab and spoiler, and no navigation', async () => {
    const page = await openPage(site + SAMPLE);
    await page.emulateMedia({media: 'print'});
    const printed = await page.locator('body').innerText();
    expect(printed).toMatch(/Sail\s+Lower the sails\.\s+With motor\s+Slow to idle\./);
    expect(printed).toContain('Berth A is deep enough.');
    expect(await visibleTexts(page.locator('nav, button'))).toEqual([]);
  });

  test('is dark on white, even from the dark scheme', async () => {
    const page = await openPage(site + SAMPLE, {colorScheme: 'dark'});
    const redOfText = () =>
      page.locator('h1').evaluate((h1) => parseInt(getComputedStyle(h1).color.slice(4)));
    expect(await redOfText()).toBeGreaterThan(200);
    await page.emulateMedia({media: 'print'});
    expect(await redOfText()).toBeLessThan(50);
  });

  test('opens spoilers for browsers that cannot by style, and shuts them again', async () => {
    const page = await openPage(site + SAMPLE);
    const openAfter = (event) =>
      page.evaluate((name) => {
        dispatchEvent(new Event(name));
        return document.querySelector('article details').open;
      }, event);
    expect([await openAfter('beforeprint'), await openAfter('afterprint')]).toEqual([true, false]);
  });
});

describe.each([
  ['a desktop', {}],
  ['a phone', PHONE],
])('without JavaScript, on %s', (_, screen) => {
  const options = {...screen, javaScriptEnabled: false};

  test('every tab can be read, and a spoiler opened', async () => {
    const page = await openPage(site + SAMPLE, options);
    await page.getByText('Solution').click();
    const text = await page.locator('article').innerText();
    expect(text).toMatch(/With motor\s+Slow to idle\./);
    expect(text).toContain('Berth A is deep enough.');
  });

  test('the navbar and the sidebar lead down to a page', async () => {
    const page = await openPage(`${manual}applications/`, options);
    await page.locator('.navbar').getByRole('link', {name: 'Administration'}).click();
    const sidebar = page.getByRole('navigation', {name: 'Docs sidebar'});
    await sidebar.getByRole('link', {name: 'On-premise'}).click();
    await sidebar.locator('a[href$="/source/"]').click();
    await expect.poll(() => page.url()).toBe(`${manual}administration/on_premise/source/`);
  });
});
