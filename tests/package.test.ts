import {readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {beforeAll, expect, test} from 'vitest';
import {openPage} from './support/browser.ts';
import {ROOT, run} from './support/cli.ts';
import {startSite} from './support/dev-server.ts';
import {folderWith, writeFiles} from './support/folders.ts';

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
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  writeFiles(cwd, {installed: ''});
  installedAt = statSync(path.join(cwd, 'installed')).ctimeMs;
});

test.each(['import', 'start', 'build', 'check', 'move'])(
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

test('it has written nothing in node_modules but caches', () => {
  const written = readdirSync(modules, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .filter((file) => statSync(file).ctimeMs > installedAt);
  expect(written.length).toBeGreaterThan(0);
  expect(written.filter((file) => !file.startsWith(path.join(modules, '.cache')))).toEqual([]);
});
