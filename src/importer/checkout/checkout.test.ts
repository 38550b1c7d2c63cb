import {symlinkSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {convert, importFiles, PICTURE, titled} from '../../../tests/support/importer.ts';
import {Checkout} from './checkout.ts';
import {readCredit} from './credit.ts';
import {matcherOf} from './patterns.ts';

const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));
const open = (files, options) => Checkout.open(folderWith(files), options);
const namesIn = ({sources}) => sources.pages.map(({name}) => name);

test.each([
  ['README.rst manual/conf.py manual/index.rst', 'manual', 'manual/conf.py'],
  ['conf.py content/index.rst tests/a/conf.py tests/a/index.rst', 'content', 'conf.py'],
  ['conf.py index.rst content/index.rst', '.', 'conf.py'],
  [
    'docs/index.rst docs/source/conf.py docs/source/index.rst',
    'docs/source',
    'docs/source/conf.py',
  ],
  [
    'docs/index.html lib/book/en/conf.py lib/book/en/index.rst',
    'lib/book/en',
    'lib/book/en/conf.py',
  ],
  ['app/conf.py README.rst manual/index.rst', 'manual', undefined],
  ['intro.rst chapter/index.rst', '.', undefined],
  ['content/a.rst content/b/index.rst', 'content', undefined],
])('among %s, the pages are in %s', async (names, pageFolder, conf) => {
  const checkout = await open(empty(names));
  expect([checkout.pageFolder, checkout.conf.file]).toEqual([pageFolder, conf]);
});

test('--pages overrules the search, and cannot leave the checkout', async () => {
  const files = empty('content/index.rst conf.py other/a.rst');
  expect(namesIn(await open(files, {pages: './other/'}))).toEqual(['a']);
  for (const pages of ['..', 'absent'])
    await expect(open(files, {pages})).rejects.toThrow(`no folder "${pages}"`);
});

test('a root document of another name becomes the home page, and keeps its old address', async () => {
  const {read, warnings} = await importFiles({
    'book/conf.py': 'master_doc = "contents"\nsource_suffix = ".txt"',
    'book/contents.txt': titled('Home', '.. toctree::\n\n   a.txt'),
    'book/a.txt': titled('A', ':doc:`contents`'),
  });
  expect(read('docs/a.mdx')).toContain('[Home](./index.mdx)');
  expect(read('redirects/home.txt')).toBe('contents.rst index.rst\n');
  expect(warnings).toEqual([]);
});

test('what conf.py excludes is left out quietly', async () => {
  const checkout = await open({
    'conf.py': 'exclude_patterns = ["old", "*.md", "**/draft*"]\ntemplates_path = ["_templates/"]',
    ...empty('index.rst old/a.rst a/old.rst a/b/draft-1.rst notes.md _templates/class.rst'),
  });
  expect(namesIn(checkout)).toEqual(['a/old', 'index']);
  expect(checkout.sources.problems).toEqual([]);
});

test('any other source that is left out is named', async () => {
  const source = folderWith({
    ...empty('README.md guide.md a/Lab.ipynb a/data.csv'),
    'index.rst': titled('Home', ':download:`a/sample.md`'),
    'a/sample.md': '',
    'PAGE.RST': titled('Loud'),
  });
  symlinkSync(path.join(source, 'a'), path.join(source, 'linked'), 'junction');
  const {sourceProblems, read} = await importFiles({}, {source});
  expect(sourceProblems.map(({file, rule}) => `${file} ${rule}`)).toEqual([
    'PAGE.RST page-name',
    'a/Lab.ipynb left-out',
    'guide.md left-out',
    'linked left-out',
  ]);
  expect(read('docs/PAGE.mdx')).toBe('# Loud\n');
});

test.each([
  ['a/*', 'a/b', true],
  ['a/*', 'a/b/c', false],
  ['**.txt', 'a/b.txt', true],
  ['?[a-c][!x]', 'zby', true],
  ['?[a-c][!x]', 'zbx', false],
  ['a.b(', 'a.b(', true],
  [`${'*a'.repeat(40)}b`, 'a'.repeat(200), false],
])('the pattern %s on %s', (pattern, name, matches) => {
  expect(matcherOf(pattern)(name)).toBe(matches);
});

test.each([
  ['MIT License\n\nCopyright (c) 2020 Ada', 'Copyright (c) 2020 Ada'],
  ['GNU GENERAL PUBLIC LICENSE\n\n Copyright (C) 1991 Free Software Foundation, Inc.', undefined],
  ['The Artistic License\n\nCopyright (c) 2000-2006, The Perl Foundation.', undefined],
])("a licence's own authors are not credited: %j", async (LICENSE, copyright) => {
  expect(readCredit(await open({LICENSE, 'index.rst': ''})).credit.copyright).toBe(copyright);
});

test('links and pictures find the files that Sphinx serves as they are', async () => {
  const {mdx, read, warnings} = await convert(
    '`a <_static/a b.csv>`_ `r <robots.txt>`_\n\n.. image:: _static/logo.png'.replace(
      'a b',
      'a\\ b',
    ),
    {
      'conf.py': 'html_static_path = ["assets"]\nhtml_extra_path = ["extra/robots.txt"]',
      'assets/a b.csv': 'a,b',
      'assets/logo.png': PICTURE,
      'extra/robots.txt': '',
    },
  );
  expect(mdx).toBe(
    '[a](/_static/a%20b.csv) [r](/robots.txt)\n\n![](./other-files/assets/logo.png)',
  );
  expect(read('static/_static/a b.csv')).toBe('a,b');
  expect(warnings).toEqual([]);
});

test("a stray space in a picture's path is ignored, and one in the page's own is not", async () => {
  const {read} = await importFiles({
    'content/my notes/a.rst': titled('A', '.. image:: img /b.png'),
    'content/my notes/img/b.png': PICTURE,
  });
  expect(read('docs/my notes/a.mdx')).toContain('![](./img/b.png)');
});
