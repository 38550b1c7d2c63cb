import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {odooDocs} from './support/cli.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {buildSite} from './support/sites.ts';

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const HOME = {'docs/index.mdx': '# Home\n'};

test('mistakes are reported a line each, and the previous site stays', async () => {
  const cwd = folderWith({
    'docs/index.mdx': '# Home\n\n[a](./berth.mdx) [b](./berths.mdx#dept)\n\n![c](./c.png)\n',
    'docs/berths.mdx': '# Berths\n\n## Depth\n',
    'docs/stray.mdx': '# Stray\n\nDear {name},\n',
    'build/.odoo-docs-site': '',
    'build/index.html': 'earlier',
  });
  const {code, stderr} = await odooDocs(['build'], {cwd});
  const found = (await odooDocs(['check'], {cwd})).stdout.match(/^.*: error: .*$/gm);
  expect(found.map((line) => /\[([a-z-]+)]$/.exec(line)[1])).toEqual([
    'broken-link',
    'broken-anchor',
    'missing-file',
    'javascript',
  ]);
  expect(stderr.match(/^.*error.*$/gm)).toEqual([...found, '4 errors; nothing was written.']);
  expect(code).toBe(1);
  expect(read(cwd, 'build/index.html')).toBe('earlier');
  expect(readdirSync(cwd).sort()).toEqual(['build', 'docs']);
});

test("a page's name cannot ask the bundler for a loader", async () => {
  const cwd = folderWith({...HOME, 'docs/run.cjs!a.mdx': '# A\n'});
  const {code, stderr} = await odooDocs(['build'], {cwd});
  expect(stderr).toContain(`a page's path cannot hold "!"; rename the page [page-name]`);
  expect(code).toBe(1);
});

test.each([
  ['no docs folder', {}, [], 'has no docs folder'],
  ['no pages', {'docs/notes.md': ''}, [], 'has no pages'],
  ['a wrong setting', {...HOME, 'odoo-docs.json': '{"titel": "A"}'}, [], 'did you mean "title"?'],
  ['a wrong address', HOME, ['--url', 'example.com'], 'Give a web address'],
  [
    'an output folder of other files',
    {...HOME, 'mine/a.txt': ''},
    ['--out-dir', 'mine'],
    'did not build',
  ],
])('%s is refused', async (_, files, args, message) => {
  const {code, stderr} = await odooDocs(['build', ...args], {cwd: folderWith(files)});
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(2);
});

describe('a folder from elsewhere', () => {
  const tripwire = "require('node:fs').writeFileSync(__dirname + '/ran', '')";
  const content = folderWith({
    'odoo-docs.json': JSON.stringify({title: 'Quay notes', editUrl: 'https://example.com/edit/'}),
    'docs/manual/index.mdx': '\ufeff---\r\ntoctree:\r\n  - _first\r\n---\r\n\r\n# Manual\r\n',
    'docs/manual/_first.mdx': Buffer.from(
      '\ufeff# First étape\n\n[Terms](/terms.txt)\n',
      'utf16le',
    ),
    'docs/manual/_category_.json': '{"label": "Ignored"}',
    'docs/manual/README.md': '{not a page',
    'docs/search.mdx': '# Searching the quay\n',
    'docs/ledger.mdx':
      "# Ledger\n\n<AvcoLedger moves={[{kind: 'receive', quantity: 8, price: 17}]} />\n",
    'static/terms.txt': 'Terms',
    'docusaurus.config.js': tripwire,
    'babel.config.js': tripwire,
    'postcss.config.js': tripwire,
    'sidebars.js': tripwire,
  });
  const site = path.join(content, 'build');

  test('builds without a home page or redirects, and none of its code runs', async () => {
    const {code, output} = await odooDocs(['build'], {cwd: content});
    expect(output).toBe('Building 4 pages…\nBuilt 4 pages in build.\n');
    expect(code).toBe(0);
    expect(existsSync(path.join(content, 'ran'))).toBe(false);
    expect(read(site, 'index.html')).toMatch(/<h1>Quay notes<.*First étape/s);
    expect(read(site, 'manual/index.html')).toContain('url=/manual/index/');
    expect(read(site, 'manual/_first/index.html')).toContain(
      'https://example.com/edit/docs/manual/_first.mdx',
    );
    expect(read(site, 'search-page/index.html')).toContain('Searching the quay</h1>');
    expect(read(site, 'ledger/index.html')).toMatch(/<table.*136/s);
  });

  test('a second build shows a new title wherever it appears', async () => {
    writeFiles(content, {'docs/manual/_first.mdx': '# Opening step\n'});
    await buildSite(content, [], site);
    for (const page of ['', 'manual/index', 'manual/_first']) {
      expect(read(site, page, 'index.html')).toContain('Opening step');
      expect(read(site, page, 'index.html')).not.toContain('First étape');
    }
  });
});
