import {beforeAll, expect, test} from 'vitest';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {serve} from './support/server.ts';
import {manualSite} from './support/sites.ts';

const ORM = 'developer/reference/backend/orm/';

let site;
beforeAll(async () => {
  site = await serve(await manualSite());
});

test('a long outline lists the entries of the section that is being read', async () => {
  const page = await openPage(site + ORM);
  const outline = page.getByRole('navigation', {name: 'On this page'});
  const entry = outline.getByRole('link', {name: 'search_count'});
  expect(await entry.count()).toBe(0);
  await outline.getByRole('link', {name: 'Search and read'}).click();
  await entry.click();
  await expect.poll(() => outline.locator('[aria-current]').innerText()).toBe('search_count');
  expect(page.url()).toBe(`${site}${ORM}#odoo.models.Model.search_count`);
});

test('on a phone the outline lists every entry, without JavaScript', async () => {
  const viewport = {width: 375, height: 700};
  const page = await openPage(site + ORM, {viewport, javaScriptEnabled: false});
  await page.locator('summary', {hasText: 'On this page'}).click();
  expect(await page.locator('details').getByRole('link', {name: 'search_count'}).count()).toBe(1);
  expect((await page.locator('main').boundingBox()).width).toBeLessThanOrEqual(viewport.width);
});

test("a search that was saved from Sphinx's site gives its results", async () => {
  const page = await newPage();
  await page.goto(`${site}search.html?q=search_count&check_keywords=yes`, {waitUntil: 'commit'});
  await page.waitForURL(/\/search\/\?q=search_count/);
  expect(await page.locator('main ol a').first().getAttribute('href')).toContain(ORM);
});

test("Sphinx's index leads to each entry", async () => {
  const page = await newPage();
  await page.goto(`${site}genindex.html`, {waitUntil: 'commit'});
  await page.waitForURL(`${site}genindex/`);
  await hydrated(page);
  await page.getByRole('link', {name: 'search_count'}).click();
  await page.waitForURL(`${site}${ORM}#odoo.models.Model.search_count`);
});

test('the inventory is published', async () => {
  const response = await fetch(`${site}objects.inv`);
  expect(await response.text()).toMatch(/^# Sphinx inventory version 2\n/);
});
