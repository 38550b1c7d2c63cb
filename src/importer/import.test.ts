import {existsSync, readdirSync, statSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {convert, importFiles, PICTURE, titled} from '../../tests/support/importer.ts';

const CHECKOUT = {
  COPYRIGHT: 'Most of it is\n\n  Copyright (c) 2020 Example Ltd\n',
  LICENSE: 'Attribution-ShareAlike 4.0 International\n',
  'content/index.rst': titled('Home', '.. toctree::\n\n   lots\n\n:ref:`dates`'),
  'content/lots.rst': titled('Lots', '.. image:: lots/a.png\n\n.. _dates:\n\nExpiry\n------'),
  'content/lots/a.png': PICTURE,
  'content/lots/unused.png': PICTURE,
  'redirects/17.0.txt': 'batches.rst lots.rst  # renamed\n',
};

const filesIn = (folder) =>
  readdirSync(folder, {recursive: true})
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .sort();

test('writes pages, what they use, redirects and the credit', async () => {
  const {into, read} = await importFiles(CHECKOUT, {version: undefined});
  expect(filesIn(into).filter((name) => !name.startsWith('.odoo-docs'))).toEqual([
    'docs/index.mdx',
    'docs/lots.mdx',
    'docs/lots/a.png',
    'odoo-docs.lock.json',
    'redirects/17.0.txt',
    'static/source-licence.txt',
  ]);
  expect(JSON.parse(read('odoo-docs.lock.json'))).toMatchObject({
    version: '17.0',
    credit: {copyright: 'Copyright (c) 2020 Example Ltd', licence: {name: 'CC BY-SA 4.0'}},
  });
});

test('refuses a folder that is something else', async () => {
  const into = folderWith({'thesis.odt': 'years of work'});
  await expect(importFiles(CHECKOUT, {into})).rejects.toThrow('holds other files');
  expect(filesIn(into)).toEqual(['thesis.odt']);
});

test.each(['', 'source/', 'doc/'])(
  'finds pages under %j, and a single redirects.txt',
  async (folder) => {
    const {read, warnings} = await importFiles({
      [`${folder}index.rst`]: titled('Home'),
      'redirects.txt': 'a.rst index.rst\nbroken\n',
    });
    expect(read('docs/index.mdx')).toBe('# Home\n');
    expect(read('redirects/redirects.txt')).toBe('a.rst index.rst\n# broken\n');
    expect(warnings).toEqual([
      expect.stringMatching(/^redirects.txt:2:1: warning: a rule is two paths/),
    ]);
  },
);

test('a page without a title is named after its file, with a warning', async () => {
  const {read, rules} = await importFiles({'content/notes.rst': 'Text.'});
  expect(read('docs/notes.mdx')).toBe('# notes\n\nText.\n');
  expect(rules).toEqual(['missing-title']);
});

test('an included file without a title is no page', async () => {
  const {into, mdx} = await convert('.. include:: part.rst', {'content/part.rst': 'Shared.'});
  expect(mdx).toBe('Shared.');
  expect(existsSync(path.join(into, 'docs/part.mdx'))).toBe(false);
});

test('adds the interactive examples to their pages, after the section that they illustrate', async () => {
  const page = titled(
    'GS1',
    'Use GS1 barcodes in Odoo\n------------------------\n\nText.\n\nNext\n----',
  );
  const {read} = await importFiles({'content/barcode/gs1_nomenclature.rst': page});
  expect(read('docs/barcode/gs1_nomenclature.mdx')).toMatch(
    /Text\.\n\n<Gs1Decoder barcode=".+" \/>\n\n## Next\n\n<Gs1Rules \/>/,
  );
});

describe('files as people save them', () => {
  const clean = titled('Café', '- “Crème” 5 €\n\n        Quoted.');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const mdxOf = async (content) =>
    (await importFiles({'content/a.rst': content})).read('docs/a.mdx');

  test.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['UTF-16', utf16(`\ufeff${clean}`)],
    ['big-endian UTF-16', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 without a mark', utf16(clean)],
    ['tabs', clean.replace('        ', '\t')],
    ['trailing spaces', clean.replaceAll('\n', ' \u00a0\n')],
    [
      'no-break indentation',
      clean.replace('- ', '-\u00a0').replace('        ', '\u00a0'.repeat(8)),
    ],
    ['no-break spaces throughout', clean.replaceAll(' ', '\u00a0')],
    ['no final newline', clean.trimEnd()],
  ])('%s', async (_, content) => {
    expect(await mdxOf(content)).toBe(await mdxOf(clean));
  });

  test('Windows-1252 is read, and named', async () => {
    const bytes = Buffer.from(
      clean.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'),
      'latin1',
    );
    const {read, warnings} = await importFiles({'content/a.rst': bytes});
    expect(read('docs/a.mdx')).toBe(await mdxOf(clean));
    expect(warnings).toEqual([expect.stringContaining('read as Windows-1252')]);
  });

  test('a stray byte in UTF-8 spoils no other character, and its line is named', async () => {
    const [before, after] = clean.split('€');
    const bytes = Buffer.concat([Buffer.from(before), Buffer.of(0x80), Buffer.from(after)]);
    const {read, sourceProblems} = await importFiles({'content/a.rst': bytes});
    expect(read('docs/a.mdx')).toBe(await mdxOf(clean));
    expect(sourceProblems).toMatchObject([{line: 4, rule: 'encoding'}]);
  });

  test('Windows-1252 that looks like UTF-8 in one place is still Windows-1252', async () => {
    const french = titled('Été', '«\u00a0Café\u00a0»');
    expect(await mdxOf(Buffer.from(french, 'latin1'))).toBe(await mdxOf(french));
  });

  test('spaces and accents in names, however the disk stores them', async () => {
    const files = {
      ['content/mon été.rst'.normalize('NFD')]: titled('Été'),
      ['content/é.png'.normalize('NFD')]: PICTURE,
    };
    const {mdx, warnings} = await convert(':doc:`mon été`\n\n.. image:: é.png', files);
    expect(mdx).toBe('[Été](./mon%20été.mdx)\n\n![](./é.png)');
    expect(warnings).toEqual([]);
  });
});
