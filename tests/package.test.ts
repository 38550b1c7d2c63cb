import {cpSync, readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {beforeAll, describe, expect, test} from 'vitest';
import {openPage} from './support/browser.ts';
import {ROOT, run} from './support/cli.ts';
import {startSite} from './support/dev-server.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {serve} from './support/server.ts';

const PLUGIN = ['docusaurus-plugin-sass@0.2.7', 'sass@1'];
const TEAM_FILES = path.join(ROOT, 'tests/fixtures/team');

const cwd = folderWith({
  'package.json': '{"private": true}',
  'sphinx/content/index.rst': 'Home\n====\n\n.. toctree::\n\n   berths\n',
  'sphinx/content/berths.rst':
    'Berths\n======\n\n.. tip::\n   Click :icon:`fa-cog` :guilabel:`Moor`.\n',
});
const modules = path.join(cwd, 'node_modules');
const env = {ODOO_DOCS_CACHE: undefined};

async function succeed(program, args, folder = cwd) {
  const {code, stdout, output} = await run(program, args, {cwd: folder, env});
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${output}`);
  return stdout;
}
const odooDocs = (...args) => succeed('npx', ['--no-install', 'odoo-docs', ...args]);

async function pack() {
  const name = await succeed('npm', ['pack', '--silent', '--pack-destination', cwd], ROOT);
  return path.join(cwd, name.trim());
}

let installedAt;
beforeAll(async () => {
  // Set ODOO_DOCS_PACKAGE to try another source, such as git+file:///path/to/the/checkout.
  const source = process.env.ODOO_DOCS_PACKAGE ?? (await pack());
  await succeed('npm', [
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    source,
    ...PLUGIN,
  ]);
  writeFiles(cwd, {installed: ''});
  installedAt = statSync(path.join(cwd, 'installed')).ctimeMs;
});

test.each(['init', 'import', 'start', 'build', 'check', 'move'])(
  '%s --help has an example',
  async (command) => {
    expect(await odooDocs(command, '--help')).toMatch(
      new RegExp(`Examples?:\\n.*odoo-docs ${command}`),
    );
  },
);

test('the installed package imports, moves, checks and builds', async () => {
  await odooDocs('import', 'sphinx', '--into', 'handbook');
  await odooDocs('move', 'berths', 'moorings', '--content', 'handbook');
  await odooDocs('check', 'handbook');
  await odooDocs('build', 'handbook', '--out-dir', 'site');
  const read = (file) => readFileSync(path.join(cwd, 'site', file), 'utf8');
  expect(read('moorings/index.html')).toMatch(/theme-admonition-tip.*ui-icon.*Moor/s);
  expect(read('berths.html/index.html')).toContain('url=/moorings/');
});

test('it serves the folder, and shows a new page', async () => {
  const bin = path.join(modules, 'odoo-docs/bin/odoo-docs.js');
  const server = await startSite('handbook', {bin, cwd, env});
  const page = await openPage(`${server.url}moorings/`);
  writeFiles(cwd, {'handbook/docs/tides.mdx': '# Tides\n'});
  await page.locator('.theme-doc-sidebar-menu').getByText('Tides').waitFor({timeout: 120_000});
  expect(await page.textContent('h1')).toBe('Berths');
  await server.stop();
});

describe("a team's own site", () => {
  const npm = (script, ...args) => succeed('npm', ['run', '--silent', script, '--', ...args]);
  const read = (file) => readFileSync(path.join(cwd, file), 'utf8');

  test('starts from init, whose page gives way to an import', async () => {
    await odooDocs('init');
    await npm('check', '--strict');
    await npm('import', 'sphinx', '--into', '.');
    expect(readdirSync(path.join(cwd, 'docs')).sort()).toEqual(['berths.mdx', 'index.mdx']);
    expect(read('docs/index.mdx')).toContain('# Home');
    await npm('check', '--strict');
  });

  test('takes a look, a component, a page, a plugin and swizzled parts', async () => {
    cpSync(TEAM_FILES, cwd, {recursive: true});
    const config = read('docusaurus.config.ts')
      .replace('Odoo documentation', 'Harbour handbook')
      .replace('// logo', 'logo')
      .replace('items: []', "items: [{to: '/about/', label: 'About'}]")
      .replace('plugins: []', "plugins: ['docusaurus-plugin-sass']")
      .replace('navbar:', "announcementBar: {content: 'Gale'}, footer: {copyright: 'Quay'}, $&");
    const css = read('src/css/custom.css').replace('#5b3cc4', '#aa0000');
    await npm('swizzle', 'odoo-docs', 'DocItem/Layout', '--eject', '--typescript', '--danger');
    await npm('swizzle', 'odoo-docs', 'Admonition', '--eject', '--javascript', '--danger');
    await npm('swizzle', '@docusaurus/theme-classic', 'Footer', '--wrap', '--typescript');
    const [layout, footer] = ['DocItem/Layout', 'Footer'].map((at) => `src/theme/${at}/index.tsx`);
    writeFiles(cwd, {
      'docusaurus.config.ts': config,
      'src/css/custom.css': css,
      [layout]: read(layout).replace('<DocItemPaginator />', '<p>Ejected</p>'),
      [footer]: read(footer).replace('<Footer ', '<p>Wrapped</p>$&'),
    });
    await npm('check');
  });

  test.each([
    ['npm run build', () => npm('build')],
    ['npx docusaurus build', () => succeed('npx', ['--no-install', 'docusaurus', 'build'])],
  ])('shows them all after %s', async (_, build) => {
    await build();
    const page = await openPage(`${await serve(path.join(cwd, 'build'))}tides/`);
    const styleOf = (locator, name) =>
      locator.evaluate((element, name) => getComputedStyle(element)[name], name);
    expect(await page.title()).toBe('Tides | Harbour handbook');
    expect(await page.locator('.navbar__logo img').getAttribute('src')).toBe('/img/logo.svg');
    expect(await page.innerText('body')).toMatch(/Gale.*12 hours.*Ejected.*Wrapped.*Quay/s);
    await page.getByRole('button', {name: '0 boats'}).click();
    expect(await styleOf(page.getByRole('button', {name: '1 boats'}), 'width')).toBe('123px');
    const link = page.locator('article .theme-admonition a');
    await page.mouse.move(0, 0);
    expect(await styleOf(link, 'color')).toBe('rgb(170, 0, 0)');
    await link.click();
    await page.getByText('Moor').waitFor();
    await page.getByRole('link', {name: 'About'}).click();
    await page.getByRole('heading', {name: 'About the harbour'}).waitFor();
    expect(await page.textContent('.theme-admonition .prism-code')).toBe('moor(boat)');
    expect(page.errors).toEqual([]);
  });

  test('gives its config to every edition', async () => {
    writeFiles(cwd, {
      'odoo-docs.json': '{"version": "2.0"}',
      'handbook/odoo-docs.json': '{"version": "1.0", "language": "fr"}',
    });
    await npm('build', '.', 'handbook', '--url', 'https://example.com/quay/');
    expect(read('build/2.0/tides/index.html')).toContain('src="/quay/2.0/img/logo.svg"');
    expect(read('build/1.0/fr/moorings/index.html')).toMatch(
      /lang="fr".*Harbour handbook.*src="\/quay\/1.0\/fr\/img\/logo.svg".*Rechercher/s,
    );
  });
});

test('it has written nothing in node_modules but caches', () => {
  const written = readdirSync(modules, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) => statSync(file).ctimeMs > installedAt);
  expect(written.length).toBeGreaterThan(0);
  expect(written.filter((file) => !file.startsWith(path.join(modules, '.cache')))).toEqual([]);
});
