import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {beforeAll, expect, test} from 'vitest';
import {hydrated, openPage} from './support/browser.ts';
import {catalogue, fillIn, translationsIn} from './support/catalogues.ts';
import {odooDocs, run} from './support/cli.ts';
import {startSite} from './support/dev-server.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {serve} from './support/server.ts';
import {buildSite} from './support/sites.ts';

const [BEFORE, AFTER] = ['four', 'six'].map(
  (depth) => `The berth is ${depth} metres deep at [low water](./tides.mdx#low-water).`,
);
const berths = (sentence) =>
  `# Berths\n\n${sentence}\n\n:::tip\nMoor.\n:::\n\n$$\nd - t\n$$\n\n\`\`\`\nmoor()\n\`\`\`\n`;

const content = folderWith({
  'docs/index.mdx': '---\ntoctree: [port]\n---\n\n# Home\n',
  'docs/port.mdx': '---\ntoctree: [port/berths, port/tides]\n---\n\n# Port\n',
  'docs/port/berths.mdx': berths(BEFORE),
  'docs/port/tides.mdx': '# Tides\n\n## Low water\n',
  'locale/ar/port.po': catalogue({Berths: 'الأرصفة', [BEFORE]: 'عمق الرصيف أربعة أمتار.'}),
  'locale/es_419/port.po': catalogue({Berths: 'Muelles'}),
});
const translate = (...args) => odooDocs(['translate', content, ...args]);
const read = (file) => readFileSync(path.join(content, file), 'utf8');

let site;
let url;
beforeAll(async () => {
  await translate('--lang', 'fr');
  fillIn(content, 'locale/fr/port.po', {
    Berths: 'Postes',
    'Low water': 'Basse mer',
    [BEFORE]: 'À [basse mer](./tides.mdx#low-water), il y a quatre mètres.',
  });
  fillIn(content, 'locale/fr/odoo-docs.po', {Tip: 'Conseil du pilote'});
  site = await buildSite(content, ['--lang', 'all', '--url', 'https://example.com']);
  url = await serve(site);
});

test('without a version, English is at the root and each language in its folder', async () => {
  const page = await openPage(`${url}port/berths/`);
  await page.getByLabel('Language: English').click();
  await page.getByRole('link', {name: 'Français'}).click();
  await page.waitForURL(`${url}fr/port/berths/`);
  await hydrated(page);
  expect(await page.textContent('article')).toContain('Conseil du piloteMoor.');
  await page.getByRole('link', {name: 'basse mer'}).click();
  await page.waitForURL(`${url}fr/port/tides/#low-water`);
  expect(await page.textContent('#low-water')).toContain('Basse mer');
  expect(page.errors).toEqual([]);
});

test('each language has its sitemap, its 404 page, and a code that search engines take', async () => {
  const sitemaps = readFileSync(path.join(site, 'sitemap.xml'), 'utf8').match(/(?<=\.com\/)[^<]+/g);
  expect(sitemaps.filter((file) => existsSync(path.join(site, file)))).toHaveLength(4);
  const lost = await openPage(`${url}fr/nowhere/`);
  expect(await lost.textContent('h1')).toBe('Page introuvable');

  const codesIn = (file) =>
    readFileSync(path.join(site, file), 'utf8').match(/(?<=rel="alternate"[^>]*hreflang=")[^"]+/gi);
  expect(codesIn('es_419/port/index.html')).toEqual(['en', 'x-default', 'ar', 'es', 'fr']);
  expect(codesIn('es_419/search/index.html')).toEqual(['es', 'x-default']);
});

test('Arabic runs from right to left, and its code and English from left to right', async () => {
  const page = await openPage(`${url}ar/port/berths/`, {viewport: {width: 1400, height: 800}});
  const leftOf = async (selector) => (await page.locator(selector).first().boundingBox()).x;
  const directionOf = (locator) => locator.evaluate((node) => getComputedStyle(node).direction);
  expect(await leftOf('.theme-doc-sidebar-container')).toBeGreaterThan(await leftOf('article'));
  expect(await directionOf(page.locator('h1'))).toBe('rtl');
  expect(await directionOf(page.locator('.katex'))).toBe('ltr');
  expect(await directionOf(page.locator('pre'))).toBe('ltr');
  expect(await directionOf(page.getByText('Moor.', {exact: true}))).toBe('ltr');
});

test('an edited sentence is English until its entry is filled in, and then French', async () => {
  const server = await startSite(content, {args: ['--lang', 'fr']});
  const page = await openPage(`${server.url}port/berths/`);
  const shown = () => expect.poll(() => page.textContent('article'), {timeout: 30_000});
  await shown().toContain('il y a quatre mètres');

  writeFiles(content, {'docs/port/berths.mdx': berths(AFTER)});
  const {stdout} = await translate();
  expect(stdout).toContain('fr: 28% translated, 2 of 7 messages; 1 fuzzy, 4 missing.');
  expect(translationsIn(read('locale/fr/port.po'))[AFTER]).toMatch(/^\?.*quatre mètres/);
  await shown().toContain('six metres deep');

  fillIn(content, 'locale/fr/port.po', {[AFTER]: 'Il y a six mètres.'});
  await shown().toContain('Il y a six mètres.');
});

test("every file passes gettext's own check", async ({skip}) => {
  if ((await run('msgfmt', ['--version'])).code !== 0) skip('gettext is not installed');
  const names = readdirSync(path.join(content, 'locale'), {recursive: true});
  const files = names.filter((name) => /\.pot?$/.test(name));
  expect(files).toContain('port.pot');
  for (const file of files) {
    const args = ['--check', '-o', '-', path.join(content, 'locale', file)];
    const {code, stderr} = await run('msgfmt', args);
    // A template has no language, which msgfmt remarks on.
    expect([code, stderr.replace(/.*\.pot:.*'Language'.*\n/, '')]).toEqual([0, '']);
  }
});

test.each([
  [['build', '--lang', 'de'], 'has no catalogue in locale/de; choose from en, ar, es_419, fr'],
  [['start', '--lang', 'de'], 'has no catalogue in locale/de'],
  [['translate', '--lang', 'en'], 'the pages are written in "en"'],
  [['translate', '--lang', '../de'], 'Give languages, such as fr'],
])('%j is refused', async ([command, ...args], message) => {
  const {code, stderr} = await odooDocs([command, content, ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
