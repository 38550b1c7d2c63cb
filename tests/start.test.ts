import {readFileSync, rmSync} from 'node:fs';
import path from 'node:path';
import {beforeAll, expect, test} from 'vitest';
import {openPage} from './support/browser.ts';
import {odooDocs} from './support/cli.ts';
import {startSite} from './support/dev-server.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {SYNTAX_FIXTURE} from './support/sites.ts';

const guide = (...children) => `---\ntoctree: [${children.join(', ')}]\n---\n\n# Guide\n`;
const eventually = (read) => expect.poll(read, {timeout: 30_000});

const content = path.join(folderWith(), 'handbook (1) [a] {b,c}');
writeFiles(content, {
  'odoo-docs.json': JSON.stringify({title: '</title><script>injected()</script>'}),
  'docs/index.mdx': '# Home\n',
  'docs/guide.mdx': guide('guide/berths'),
  'docs/guide/berths.mdx': '# Berths\n\nFour metres deep.\n',
});
let server;
beforeAll(async () => {
  server = await startSite(content);
});

test('a second server on the same port is refused', async () => {
  const {port} = new URL(server.url);
  const {code, stderr} = await odooDocs(['start', content, '--port', port]);
  expect(stderr).toBe(`error: port ${port} is in use; give another with --port\n`);
  expect(code).toBe(2);
});

test("the site's title stays text", async () => {
  expect(await (await fetch(server.url)).text()).toContain('&lt;script>injected()');
});

test('an edit from a Windows editor shows, with its new picture', async () => {
  const page = await openPage(`${server.url}guide/berths/`);
  writeFiles(content, {
    'docs/guide/buoy.png': readFileSync(`${SYNTAX_FIXTURE}/docs/guide/every-construct/buoy.png`),
    'docs/guide/berths.mdx':
      '\ufeff# Berths\r\n\r\nSix metres deep.\r\n\r\n![Buoy](./buoy.png)\r\n',
  });
  await eventually(() => page.textContent('article')).toContain('Six metres deep.');
  await eventually(() => page.getByAltText('Buoy').evaluate((image) => image.naturalWidth)).toBe(
    240,
  );
});

test('a new page, a changed toctree and a removed page show', async () => {
  const page = await openPage(`${server.url}guide/`);
  const lists = async () => [
    await page.locator('.theme-doc-sidebar-menu a').allTextContents(),
    await page.locator('.markdown li a').allTextContents(),
  ];
  writeFiles(content, {
    'docs/guide/tides.mdx': '# Tides\n',
    'docs/guide.mdx': guide('guide/tides', 'guide/berths'),
  });
  await eventually(lists).toEqual([
    ['Guide', 'Tides', 'Berths'],
    ['Tides', 'Berths'],
  ]);
  rmSync(path.join(content, 'docs/guide/tides.mdx'));
  await eventually(lists).toEqual([['Guide', 'Berths'], ['Berths']]);
});

test('a changed title shows in the sidebar, and a new label after it', async () => {
  const page = await openPage(`${server.url}guide/`);
  const labels = () => page.locator('.theme-doc-sidebar-menu a').allTextContents();
  writeFiles(content, {'docs/guide/berths.mdx': '# Deep berths\n'});
  await eventually(labels).toEqual(['Guide', 'Deep berths']);
  writeFiles(content, {
    'docs/guide/berths.mdx': '---\nsidebar_label: Berths\n---\n\n# Deep berths\n',
  });
  await eventually(labels).toEqual(['Guide', 'Berths']);
});

test('a new redirect works at once', async () => {
  writeFiles(content, {'redirects/1.0.txt': 'moorings.rst guide/berths.rst\n'});
  const page = await openPage(`${server.url}moorings.html#berths`);
  expect(page.url()).toBe(`${server.url}guide/berths/#berths`);
});

test('a syntax error shows its file and line, and goes when it is mended', async () => {
  const page = await openPage(`${server.url}guide/berths/`);
  writeFiles(content, {'docs/guide/berths.mdx': '# Berths\n\nDepth <= 4\n'});
  await eventually(() => page.textContent('article')).toContain(
    'docs/guide/berths.mdx:3:7: error:',
  );
  await eventually(server.output).toContain('docs/guide/berths.mdx:3:7: error:');
  expect(server.output()).not.toMatch(/^\s+(│\s+)?at /m);

  writeFiles(content, {'docs/guide/berths.mdx': '# Berths\n\nAt most four.\n'});
  await eventually(() => page.textContent('article')).toContain('At most four.');
  expect(await page.textContent('article')).not.toContain('error:');
});
