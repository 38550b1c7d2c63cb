import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {isStarterPage} from '../content/import-record.ts';
import {initSite} from './init.ts';

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');

test('an empty folder becomes a site, and a second run has nothing to do', () => {
  const folder = folderWith();
  initSite(folder);
  expect(readdirSync(folder).sort()).toEqual([
    ...['.github', '.gitignore', 'README.md', 'docs', 'docusaurus.config.ts', 'package.json'],
    ...['redirects', 'sidebars.ts', 'src', 'static', 'tsconfig.json'],
  ]);
  expect(isStarterPage(read(folder, 'docs/index.mdx'))).toBe(true);
  expect(initSite(folder)).toEqual({written: [], kept: []});
});

test("the user's files and scripts stay, and are named", () => {
  const own = {'README.md': 'Mine', 'docusaurus.config.js': 'mine', 'docs/a.mdx': '# A'};
  const folder = folderWith({...own, 'package.json': '{\n\t"scripts": {"build": "make"}\n}'});
  const {written, kept} = initSite(folder);
  for (const [name, text] of Object.entries(own)) expect(read(folder, name)).toBe(text);
  expect(kept).toEqual([expect.stringContaining('"build"'), 'README.md', 'docusaurus.config.js']);
  expect(written.filter((name) => /^docs|^docusaurus/.test(name))).toEqual([]);
  expect(read(folder, 'package.json')).toContain(
    '\t\t"build": "make",\n\t\t"start": "odoo-docs start --config docusaurus.config.js",',
  );
});

test("a content folder's title goes into the config, as text", () => {
  const folder = folderWith({'odoo-docs.json': JSON.stringify({title: "L'achat $& \\"})});
  initSite(folder);
  expect(read(folder, 'docusaurus.config.ts')).toContain(String.raw`title: 'L\'achat $& \\',`);
});

test.each([
  [{'package.json': '{"a": '}, 'is not a valid package.json'],
  [{'package.json': '[]'}, 'is not a valid package.json'],
  [{src: ''}, 'src is a file'],
])('%j is refused, and nothing is written', (files, message) => {
  const folder = folderWith(files);
  expect(() => initSite(folder)).toThrow(message);
  expect(readdirSync(folder)).toEqual(Object.keys(files));
});
