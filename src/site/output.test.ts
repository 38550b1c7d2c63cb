import {readdirSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith, writeFiles} from '../../tests/support/folders.ts';
import {replaceOutput} from './output.ts';

const earlierSite = {'out/.odoo-docs-site': '', 'out/old.html': ''};
const fill = async (draft) => writeFiles(draft, {'new.html': ''});
const filesIn = (folder) => readdirSync(folder, {recursive: true}).sort();

test('a new site takes the place of an earlier one, also behind a symlink', async () => {
  const folder = folderWith(earlierSite);
  const link = path.join(folderWith(), 'link');
  symlinkSync(path.join(folder, 'out'), link);
  await replaceOutput(link, [], fill);
  expect(filesIn(folder)).toEqual(['out', 'out/new.html']);
});

test('a failure leaves the earlier site, and nothing else', async () => {
  const folder = folderWith(earlierSite);
  const fail = (draft) => fill(draft).then(() => Promise.reject(new Error('disk full')));
  await expect(replaceOutput(path.join(folder, 'out'), [], fail)).rejects.toThrow('disk full');
  expect(filesIn(folder)).toEqual(['out', ...Object.keys(earlierSite)]);
});

test.each([
  ['out', {'out/notes.txt': ''}, 'holds files that odoo-docs did not build'],
  ['out', {out: ''}, 'is a file'],
  ['out', {...earlierSite, 'out/.git/HEAD': ''}, 'is a git repository'],
  ['.', {'.odoo-docs-site': ''}, 'holds the content folder'],
  ['content/docs/site', {}, "is part of the content folder's docs/"],
])('refuses %s with %j', async (outDir, files, message) => {
  const folder = folderWith(files);
  const before = filesIn(folder);
  const attempt = replaceOutput(path.join(folder, outDir), [path.join(folder, 'content')], fill);
  await expect(attempt).rejects.toThrow(message);
  expect(filesIn(folder)).toEqual(before);
});
