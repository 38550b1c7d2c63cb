import {beforeAll, describe, expect, test} from 'vitest';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {serve} from './support/server.ts';
import {buildSite, SYNTAX_FIXTURE, syntaxSite} from './support/sites.ts';

// The base URL is also the name of a section, which a careless link would take for itself.
describe.each(['/', '/guide/'])('on a plain file server, under %s', (baseUrl) => {
  let site;
  beforeAll(async () => {
    const args = ['--url', `https://docs.example.com${baseUrl}`];
    site = await serve(
      await (baseUrl === '/' ? syntaxSite() : buildSite(SYNTAX_FIXTURE, args)),
      baseUrl,
    );
  });

  test.each([
    ["Sphinx's address", 'guide/07_tides.html#low-water', 'low-water'],
    ['a page that moved twice', 'old/tides.html#low-water', 'low-water'],
    ['its address on this site', 'old/tides/#high-water', 'high-water'],
    ['a rule that names an anchor', 'slack.html', 'slack-water'],
  ])('%s lands on the heading', async (_, address, anchor) => {
    const page = await newPage();
    await page.goto(site + address, {waitUntil: 'commit'});
    await page.waitForURL(`${site}guide/07_tides/#${anchor}`);
    await hydrated(page);
    const {y} = await page.locator(`h2#${anchor}`).boundingBox();
    expect(y).toBeGreaterThan(0);
    expect(y).toBeLessThan(150);
  });

  test('a name with a space and an accent keeps its old address', async () => {
    const page = await newPage();
    await page.goto(`${site}guide/café menu.html`, {waitUntil: 'commit'});
    await page.waitForURL(`${site}guide/caf%C3%A9%20menu/`);
    await hydrated(page);
    expect(await page.textContent('h1')).toBe('Café menu');
  });

  test('/index.html is the home page', async () => {
    const page = await openPage(`${site}index.html`);
    expect(await page.textContent('h1')).toBe('Harbour handbook');
  });

  test('links, pictures and downloads lead somewhere', async () => {
    const page = await openPage(`${site}guide/every-construct/`);
    const picture = page.getByAltText('The "north" buoy');
    await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBe(240);

    const download = page.waitForEvent('download');
    await page.getByRole('link', {name: 'berths'}).click();
    expect((await download).suggestedFilename()).toBe('berths.csv');

    await page.getByRole('link', {name: 'low water'}).click();
    await page.waitForSelector('h2#low-water');
    expect(page.url()).toBe(`${site}guide/07_tides/#low-water`);
    expect(page.errors).toEqual([]);
  });
});
