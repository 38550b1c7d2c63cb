import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {cpSync, existsSync, readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, test, vi} from 'vitest';
import {cacheFolderFor} from '../src/site/folders.ts';
import {digestOf} from '../src/support/digest.ts';
import {BIN, odooDocs, ROOT, userEnvironment} from './support/cli.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {buildSite, SYNTAX_FIXTURE, syntaxSite} from './support/sites.ts';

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

test('an interrupted build fails, and leaves nothing', async () => {
  const cwd = folderWith(HOME);
  const build = spawn(process.execPath, [BIN, 'build'], {cwd, env: userEnvironment()});
  const generated = path.join(cacheFolderFor(cwd), 'generated-build');
  await vi.waitUntil(() => existsSync(generated), {timeout: 120_000});
  build.kill('SIGINT');
  expect(await once(build, 'close')).toEqual([1, null]);
  expect(readdirSync(cwd)).toEqual(['docs']);
});

test.each([
  ['no docs folder', {}, [], 'has no docs folder'],
  ['no pages', {'docs/notes.txt': ''}, [], 'has no pages'],
  ['a wrong setting', {...HOME, 'odoo-docs.json': '{"titel": "A"}'}, [], 'did you mean "title"?'],
  ['a missing config', HOME, ['--config', 'a.ts'], 'There is no such file'],
  [
    'a broken config',
    {...HOME, 'a.ts': 'export default {}'},
    ['--config', 'a.ts'],
    '"title" is required',
  ],
  [
    'a config without the preset',
    {...HOME, 'a.ts': "export default {title: 'A', url: 'https://example.com', baseUrl: '/'}"},
    ['--config', 'a.ts'],
    'lacks the preset',
  ],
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

test('the same pages give the same bytes, from any folder and with any cache', async () => {
  const contentsOf = (site) =>
    readdirSync(site, {recursive: true})
      .filter((file) => statSync(path.join(site, file)).isFile())
      .map((file) => [file, readFileSync(path.join(site, file), 'latin1')]);
  const digestsOf = (site) => contentsOf(site).map(([file, text]) => `${file} ${digestOf(text)}`);
  const copy = path.join(folderWith(), 'else where (1)');
  cpSync(SYNTAX_FIXTURE, copy, {recursive: true});
  const page = 'docs/guide/07_tides.mdx';
  writeFiles(copy, {[page]: `${read(copy, page)}\nAn earlier text.\n`});
  expect(read(await buildSite(copy), 'guide/07_tides/index.html')).toContain('An earlier text.');

  writeFiles(copy, {[page]: read(SYNTAX_FIXTURE, page)});
  const warm = await buildSite(copy);
  expect(digestsOf(warm)).toEqual(digestsOf(await syntaxSite()));
  const places = [ROOT, 'else where', process.env.ODOO_DOCS_CACHE];
  const leaks = contentsOf(warm).filter(([, text]) => places.some((at) => text.includes(at)));
  expect(leaks.map(([file]) => file)).toEqual([]);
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
    'docs/manual/README.md': 'Notes for editors',
    'docs/search.mdx': '# Searching the quay\n',
    'docs/ledger.mdx':
      "# Ledger\n\n<AvcoLedger moves={[{kind: 'receive', quantity: 8, price: 17}]} />\n",
    'static/terms.txt': 'Terms',
    'docusaurus.config.js': tripwire,
    'babel.config.js': tripwire,
    'postcss.config.js': tripwire,
    'sidebars.js': tripwire,
    'src/theme/Root.js': "throw new Error('ran')",
    'src/pages/own.js': "throw new Error('ran')",
  });
  const site = path.join(content, 'build');

  test('builds without a home page or redirects, and none of its code runs', async () => {
    // A folder below a file cannot be written even by root.
    const env = {ODOO_DOCS_CACHE: path.join(content, 'sidebars.js/cache')};
    const {code, stdout, stderr} = await odooDocs(['build'], {cwd: content, env});
    expect(stdout).toBe('Building 5 pages…\nBuilt 5 pages in build.\n');
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(
        /ignoring docusaurus.config.js and src\/.* --config docusaurus.config.js$/,
      ),
      expect.stringMatching(/^warning: cannot write the cache .* set ODOO_DOCS_CACHE/),
      expect.stringMatching(/^warning: the site has no address.* give --url/),
    ]);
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

  test('a page of its own that holds code is an error, and is not run', async () => {
    const cwd = folderWith({
      'docusaurus.config.js': tripwire,
      'docs/part.js': tripwire,
      'docs/index.mdx': `import './part.js';\n\n# Home\n\n{process.getBuiltinModule('fs').writeFileSync('${content}/ran', '')}\n`,
    });
    for (const command of ['check', 'build']) {
      const {code, output} = await odooDocs([command], {cwd});
      expect(output).toMatch(/index.mdx:1:1: error: .*\n.*index.mdx:5:1: error: /);
      expect(code).toBe(1);
    }
    const files = [cwd, content].flatMap((folder) => readdirSync(folder, {recursive: true}));
    expect(files.filter((file) => path.basename(file) === 'ran')).toEqual([]);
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
