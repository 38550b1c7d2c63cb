import {beforeAll, expect, test} from 'vitest';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {serve} from './support/server.ts';
import {syntaxSite} from './support/sites.ts';

let site;
let address;
beforeAll(async () => {
  site = await serve(await syntaxSite());
  address = `${site}guide/every-construct/`;
});

test('every construct loads without an error or a request to another host', async () => {
  const page = await newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(address, {waitUntil: 'networkidle'});
  await hydrated(page);
  expect(page.errors).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(site))).toEqual([]);
  expect(requests).toContain(`${site}assets/media/katex/katex.min.css`);
});

test('each kind of admonition has a title and a look of its own', async () => {
  const page = await openPage(address);
  const boxes = page.locator('.theme-admonition');
  expect(await boxes.locator('> p:first-child').allTextContents()).toEqual([
    ...['Note', 'Use the north gate', 'Important', 'Warning', 'Caution', 'Danger', 'See also'],
    ...['Example', 'Exercise 1 · Moor a boat', 'Exercise 2'],
  ]);
  const looks = await boxes.evaluateAll((all) =>
    all.map((box) => getComputedStyle(box).backgroundColor + getComputedStyle(box).borderColor),
  );
  expect(new Set(looks).size).toBe(9);
  await page.getByRole('link', {name: 'Exercise 2'}).click();
  expect(await page.textContent(':target')).toContain('Cast off.');
});

test('tabs of one group switch together', async () => {
  const page = await openPage(address);
  await page.getByRole('tab', {name: 'With motor'}).click();
  const shown = () => page.getByRole('tabpanel').allInnerTexts();
  await expect.poll(shown).toEqual(['Slow to idle.', 'Close the fuel valve.']);
});

test.each([
  ['in-spoiler', 'Berth A is deep enough.'],
  ['in-second-tab', 'Slow to idle.'],
])('the anchor #%s opens what hides it', async (anchor, words) => {
  const page = await openPage(address);
  expect(await page.getByText(words).isVisible()).toBe(false);
  const linked = await openPage(`${address}#${anchor}`);
  const isOnScreen = async () => {
    const box = await linked.getByText(words).boundingBox();
    return box !== null && box.y > 0 && box.y < linked.viewportSize().height;
  };
  await expect.poll(isOnScreen, {timeout: 30_000}).toBe(true);
});

test('code is shown as written, with its title and highlighted lines', async () => {
  const page = await openPage(address);
  const [embedded, fence, comment] = await page.locator('.theme-code-block').all();
  const linesOf = (block) => block.locator('.token-line').allTextContents();
  expect(await embedded.locator('code').first().textContent()).toBe('berth.py');
  expect(await embedded.locator('.theme-code-block-highlighted-line').allTextContents()).toEqual([
    '    return draught < self.depth',
  ]);
  expect(await linesOf(fence)).toEqual([
    '```mdx-code-block',
    '## Stays {#as-written}',
    ':::note Title',
    '```',
  ]);
  expect(await linesOf(comment)).toEqual(['# highlight-next-line', 'depth = 4']);
});

test('a video loads its player only on a click', async () => {
  const page = await openPage(address);
  await page.route(/youtube/, (route) => route.fulfill({body: 'player'}));
  expect(await page.locator('iframe').count()).toBe(0);
  await page.getByRole('link', {name: 'Mooring'}).click();
  expect(await page.getAttribute('iframe', 'src')).toContain('/embed/harbour0001');
});

test('the sidebar and a page that is only a toctree list the children in order', async () => {
  const page = await openPage(`${site}guide/`, {javaScriptEnabled: false});
  const children = ['Every construct', 'Tide tables', 'Café', 'A guide to the guide', 'Charts'];
  expect(await page.locator('.markdown li a').allTextContents()).toEqual(children);
  expect(await page.locator('.theme-doc-sidebar-menu a').allTextContents()).toEqual([
    'Guide',
    ...children,
  ]);
});
