import axe from 'axe-core';
import {beforeAll, describe, expect, test} from 'vitest';
import {openPage} from './support/browser.ts';
import {serve} from './support/server.ts';
import {manualSite, syntaxSite} from './support/sites.ts';

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const DESKTOP = {viewport: {width: 1440, height: 900}};
const PHONE = {viewport: {width: 360, height: 740}};

const sites = {};
beforeAll(async () => {
  sites.sample = await serve(await syntaxSite());
  sites.manual = await serve(await manualSite());
});

async function faultsOf(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async (runOnly) => {
    await document.fonts.ready;
    await Promise.allSettled(document.getAnimations().map(({finished}) => finished));
    const {violations} = await window.axe.run({runOnly});
    const outside = performance
      .getEntriesByType('resource')
      .filter(({name}) => !name.startsWith(origin));
    return [
      ...violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`),
      ...outside.map(({name}) => `asks for ${name}`),
      ...(document.documentElement.scrollWidth > innerWidth ? ['scrolls sideways'] : []),
    ];
  }, WCAG_AA);
}

describe.each([
  ['a light desktop', {...DESKTOP, colorScheme: 'light'}],
  ['a dark phone', {...PHONE, colorScheme: 'dark'}],
])('WCAG 2.2 AA on %s', (_, screen) => {
  test.each([
    ['sample', 'guide/every-construct/'],
    ['sample', 'guide/'],
    ['sample', 'guide/tide/'],
    ['manual', ''],
    ['manual', 'administration/on_premise/source/'],
    ['manual', 'developer/tutorials/server_framework_101/07_relations/'],
  ])('%s /%s', async (site, address) => {
    const page = await openPage(sites[site] + address, screen);
    expect(await faultsOf(page)).toEqual([]);
    expect(page.errors.filter((error) => !error.includes('status of 404'))).toEqual([]);
  });

  test('an enlarged picture', async () => {
    const page = await openPage(`${sites.sample}guide/every-construct/`, screen);
    await page.getByRole('button', {name: 'The "north" buoy'}).click();
    await page.getByRole('dialog').waitFor();
    expect(await faultsOf(page)).toEqual([]);
  });
});

test('the drawer of a phone meets it too', async () => {
  const page = await openPage(`${sites.manual}developer/tutorials/`, PHONE);
  await page.getByRole('button', {name: 'Toggle navigation bar'}).click();
  await page.locator('.navbar-sidebar [aria-current=page]:visible').first().waitFor();
  expect(await faultsOf(page)).toEqual([]);
});

test('a fault would be noticed', async () => {
  const page = await openPage(`${sites.sample}guide/guide/`);
  await page.addStyleTag({content: 'article p { color: #ccc; width: 200vw }'});
  expect(await faultsOf(page)).toEqual([
    expect.stringMatching(/^color-contrast/),
    'scrolls sideways',
  ]);
});
