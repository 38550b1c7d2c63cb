import axe from 'axe-core';
import {beforeAll, expect, test} from 'vitest';
import {newPage, openPage} from './support/browser.ts';
import {startSite} from './support/dev-server.ts';
import {folderWith} from './support/folders.ts';
import {serve} from './support/server.ts';
import {buildSite} from './support/sites.ts';

const hub = (title, children) => `---\ntoctree: [${children}]\n---\n\n# ${title}\n\n<Toctree />\n`;
const PAGES = {
  'docs/index.mdx': hub('Harbour', ['boats', 'terms']),
  'docs/boats.mdx': hub('Boats', ['boats/sailing', 'boats/côté']),
  'docs/boats/sailing.mdx': `# Sailing

See [the other fees](./côté.mdx#fees), [these](#fees) and [the terms](../terms.mdx).

## Fees

<Tabs>
  <TabItem value="summer" label="Summer">Ten a day.</TabItem>
  <TabItem value="winter" label="Winter">Five a day.</TabItem>
</Tabs>

:::spoiler[Hint]
Haggle.
:::
`,
  'docs/boats/côté.mdx': '# Alongside\n\n## Fees\n\nNone.\n',
  'docs/terms.mdx': '# Terms\n\n[Download PDF](./terms.mdx?print)\n\nNo refunds.\n',
};

let site;
beforeAll(async () => {
  site = await serve(await buildSite(folderWith(PAGES), ['--base-url', '/port/']), '/port/');
});

const ready = (page) => page.getByRole('button', {name: 'Print or save as PDF'}).waitFor();
const titles = (page) => page.locator('main h1').allTextContents();

async function openDocument(address, url = site) {
  const page = await openPage(`${url}-/print/?page=${address}`);
  await ready(page);
  return page;
}

test('a page with children, and no other, offers them as one document', async () => {
  const page = await openPage(`${site}terms/`);
  const offer = page.getByRole('link', {name: 'Print section'});
  expect(await offer.count()).toBe(0);
  await page.goto(`${site}boats/`);
  await offer.click();
  await ready(page);
  expect(await page.title()).toBe('Boats');
  expect(await titles(page)).toEqual(['Boats', 'Boats', '1\u2002Sailing', '2\u2002Alongside']);
  const contents = page.getByRole('navigation', {name: 'Contents'}).getByRole('link');
  expect(await contents.allTextContents()).toEqual(['1 Sailing', '2 Alongside']);
  expect(page.errors).toEqual([]);
});

test('links stay in the document if their page is in it', async () => {
  const page = await openDocument('/boats/');
  const destinations = await page.$$eval('main :is(nav, article) a', (links) =>
    links.map((link) => {
      const target = document.getElementById(decodeURIComponent(link.hash.slice(1)));
      const title = target?.closest('article').querySelector('h1').textContent;
      return target ? `${title.slice(2)} ${target.localName}` : link.pathname;
    }),
  );
  expect(destinations).toEqual([
    'Sailing article',
    'Alongside article',
    'Alongside h2',
    'Sailing h2',
    '/port/terms/',
  ]);
});

test('tabs and spoilers are open, and the document passes axe', async () => {
  const page = await openDocument('/boats/');
  expect(await page.locator('main').innerText()).toMatch(
    /Summer\s+Ten a day.\s+Winter\s+Five a day.\s+Hint\s+Haggle./,
  );
  await page.evaluate(axe.source);
  const {violations} = await page.evaluate(() => window.axe.run());
  expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

test('the title, the contents and each page with a text have a sheet of their own', async () => {
  const pdf = await (await openDocument('/boats/')).pdf();
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(4);
});

test('a link with ?print leads to the page alone, without that link', async () => {
  const page = await openPage(`${site}terms/`);
  await page.getByRole('link', {name: 'Download PDF'}).click();
  await ready(page);
  expect(await page.locator('main article').innerText()).toBe('Terms\n\nNo refunds.');
  expect(await titles(page)).toEqual(['Terms']);
});

test('a very large section offers its parts first', async () => {
  const page = await newPage();
  const parts = Array.from({length: 200}, (_, at) => ({address: `/${at}/`, title: 'Part'}));
  await page.route('**/sections.json', (route) =>
    route.fulfill({json: {children: {'/boats/': parts}, diagrams: {}}}),
  );
  await page.goto(`${site}-/print/?page=/boats/`);
  await page.getByText('This section has 201 pages').waitFor();
  const part = page.getByRole('link', {name: '1 Part', exact: true});
  expect(await part.getAttribute('href')).toBe('/port/-/print/?page=/0/');
});

test('it says when a page is missing or cannot be loaded, and tries again', async () => {
  const page = await openPage(`${site}-/print/?page=/gone/`);
  await page.getByText('A page was not found').waitFor();
  await page.route('**/sailing/', (route) => route.abort());
  await page.goto(`${site}-/print/?page=/boats/`);
  await page.getByText('could not be loaded').waitFor();
  await page.unrouteAll();
  await page.getByRole('button', {name: 'Load all pages'}).click();
  await ready(page);
  expect(await titles(page)).toHaveLength(4);
});

test('it works under `start`', async () => {
  const server = await startSite(folderWith(PAGES));
  expect(await titles(await openDocument('/boats/', server.url))).toHaveLength(4);
  await server.stop();
});
