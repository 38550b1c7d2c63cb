import {execFileSync} from 'node:child_process';
import {readdirSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {setImmediate as turn} from 'node:timers/promises';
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

test('two builds into one folder take turns', async () => {
  const out = path.join(folderWith(), 'out');
  const build = (name) =>
    replaceOutput(out, [], async (draft) => {
      writeFiles(draft, {[`${name}-1.html`]: ''});
      await turn();
      writeFiles(draft, {[`${name}-2.html`]: ''});
    });
  await Promise.all([build('a'), build('b')]);
  expect(filesIn(path.dirname(out))).toEqual(['out', 'out/b-1.html', 'out/b-2.html']);
});

test('git ignores the draft, which a killed build would leave', async () => {
  const cwd = folderWith();
  execFileSync('git', ['init', '-q'], {cwd});
  await replaceOutput(path.join(cwd, 'out'), [], async (draft) => {
    await fill(draft);
    expect(execFileSync('git', ['status', '--porcelain'], {cwd, encoding: 'utf8'})).toBe('');
  });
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
