import path from 'node:path';
import {deflateSync} from 'node:zlib';
import {visit} from 'unist-util-visit';
import {describe, expect, test} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {convert, importFiles, PICTURE, titled} from '../../../tests/support/importer.ts';
import {plainText} from '../../content/outline.ts';
import {parseMdx} from '../../content/parse.ts';

describe('numbers', () => {
  const figure = (name) => `.. _${name}:\n\n.. figure:: a.png\n\n   A ${name}\n\n`;
  const book = (conf, options = '') => ({
    ...(conf !== undefined && {'conf.py': conf}),
    'a.png': PICTURE,
    'index.rst': titled(
      'Home',
      `:numref:\`map\` :numref:\`no. {number}, {name} <map>\` :numref:\`sizes\` :numref:\`run\` :eq:\`sum\`

.. toctree::
   ${options}

   second
   first`,
    ),
    'second.rst': titled('Second', figure('plan')),
    'first.rst': titled(
      'First',
      `.. _part:\n\nPart\n----\n\n${figure('map')}.. csv-table:: Sizes\n   :name: sizes\n\n   a

.. code:: sh\n   :caption: Run\n   :name: run\n\n   ls\n\n.. math:: x\n   :label: sum\n\n:numref:\`part\``,
    ),
  });
  const shownIn = (mdx) => Array.from(mdx.matchAll(/\[(.+?)\]\(\.\/first/g), ([, label]) => label);

  test.each([
    ['numfig = True', '', ['Fig. 2', 'no. 2, A map', 'Table 1', 'Listing 1', '(1)']],
    [undefined, '', ['Fig. 2', 'no. 2, A map', 'Table 1', 'Listing 1', '(1)']],
    [
      'numfig = True\nnumfig_format = {"figure": "Figure %s"}',
      ':numbered:',
      ['Figure 2.1', 'no. 2.1, A map', 'Table 2.1', 'Listing 2.1', '(2.1)'],
    ],
    ['', '', ['A map', 'A map', 'Sizes', 'Run', '(1)']],
  ])('with %j and %j, follow the toctrees', async (conf, options, labels) => {
    expect(shownIn((await importFiles(book(conf, options))).read('docs/index.mdx'))).toEqual(
      labels,
    );
  });

  test('are shown on what they number, whose anchors stay', async () => {
    const {read, warnings} = await importFiles(book('numfig = True', ':numbered:'));
    for (const part of [
      '## 2.1. Part {/* #id1 */}',
      '<figcaption>Fig. 2.1 A map</figcaption>',
      '<caption>Table 2.1 Sizes</caption>',
      'title="Listing 2.1 Run"',
      '\\tag{2.1}',
      '[Section 2.1](#part)',
    ])
      expect(read('docs/first.mdx')).toContain(part);
    expect(warnings).toEqual([]);
  });

  test('are missed with a warning', async () => {
    expect((await importFiles(book(''))).rules).toEqual(Array(5).fill('no-number'));
  });

  test("of footnotes are the author's", async () => {
    const {mdx} = await convert('a [7]_ b [#]_\n\n.. [7] Seven\n.. [#] One');
    expect(plainText(parseMdx(mdx))).toBe('a [7] b [1][7] Seven[1] One');
  });
});

describe("another project's inventory", () => {
  const inventory = Buffer.concat([
    Buffer.from('# Sphinx inventory version 2\n# Project: Lib\n# Version: 1\n# zlib\n'),
    deflateSync(`start std:label -1 intro.html#$ Getting started
Work unit std:term -1 glossary.html#term-unit -
guide std:doc -1 guide.html The guide
lib.run py:function 1 api.html#$ -
`),
  ]);
  const conf = (file = 'None') => `intersphinx_mapping = {"lib": ("https://lib.test/en", ${file})}`;
  const inventories = {lib: path.join(folderWith({inventory}), 'inventory')};

  test.each([
    [':ref:`start`', '[Getting started](https://lib.test/en/intro.html#start)'],
    [':term:`units <lib:work unit>`', '[units](https://lib.test/en/glossary.html#term-unit)'],
    [':doc:`lib:guide`', '[The guide](https://lib.test/en/guide.html)'],
    [':func:`lib.run`', '[`lib.run()`](https://lib.test/en/api.html#lib.run)'],
    [
      '_`start` :external+lib:ref:`go <start>`',
      '<Anchor id="start" title="start" />start [go](https://lib.test/en/intro.html#start)',
    ],
  ])('resolves %s', async (rst, expected) => {
    expect((await convert(rst, {'conf.py': conf()}, {inventories})).mdx).toBe(expected);
  });

  test('may be named by conf.py, and is asked for if nothing names it', async () => {
    const files = {'conf.py': conf('"lib.inv"'), 'content/lib.inv': inventory};
    expect((await convert(':ref:`lib:start`', files)).mdx).toContain('https://lib.test/en/');
    const {warnings} = await convert(':ref:`lib:start`', {'conf.py': conf()});
    expect(warnings).toEqual([expect.stringContaining('add --inventory lib=FILE')]);
  });

  test.each([
    [{other: inventories.lib}, 'no address for "other" (it has lib)'],
    [{lib: import.meta.filename}, 'cannot be read as a Sphinx inventory'],
  ])('is refused as %j', async (given, message) => {
    await expect(convert('', {'conf.py': conf()}, {inventories: given})).rejects.toThrow(message);
  });
});

test('pages that no toctree lists stay out of the navigation; a translation is linked from its original', async () => {
  const {read, warnings} = await importFiles({
    'index.rst': titled('Home', '.. toctree::\n\n   terms\n   _listed'),
    'terms.rst': titled('Terms', 'Text.'),
    'i18n/terms_fr.rst': titled('Conditions'),
    'terms_zh_CN.rst': titled('条款'),
    'terms_xx.rst': titled('Stray'),
    '_listed.rst': titled('Listed'),
  });
  expect(read('docs/terms.mdx')).toMatch(
    /^# Terms\n\n\[Français\]\(.\/i18n\/terms_fr.mdx\).·\n\[简体中文\]\(.\/terms_zh_CN.mdx\)\n\nText/,
  );
  for (const name of ['i18n/terms_fr', 'terms_xx'])
    expect(read(`docs/${name}.mdx`)).toContain('orphan: true');
  expect(read('docs/_listed.mdx')).not.toContain('orphan');
  expect(warnings).toEqual([expect.stringMatching(/^terms_xx.rst:1:1: .*\[orphan-page\]$/)]);
});

test('a page whose name starts with "_" is marked as a page, even where nothing has a toctree', async () => {
  const {read} = await importFiles({'content/_a/b.rst': titled('B'), 'content/c.rst': titled('C')});
  expect([read('docs/_a/b.mdx'), read('docs/c.mdx')]).toEqual([
    '---\norphan: true\n---\n\n# B\n',
    '# C\n',
  ]);
});

test.each([
  ['* :ref:`genindex`\n* :ref:`modindex`\n* :ref:`search`', '- [Search](/search/)'],
  ['See the :ref:`genindex`.', 'See the [Index](/search/).'],
  ['`a <search.html?q=b>`_', '[a](/search/?q=b)'],
  ['`a <page/rates.csv>`_', '[a](./page/rates.csv)'],
  ['`a <terms.pdf>`_ `b <other.pdf>`_', '[a](./terms.mdx?print) [b](./page.mdx?print)'],
])('%j leads to what stands in for it', async (rst, expected) => {
  const {mdx, warnings} = await convert(rst, {
    'conf.py': 'latex_documents = [("terms_tex", "terms.tex", "Terms", "", "howto")]',
    'content/terms.rst': titled('Terms'),
    'content/page/rates.csv': '',
  });
  expect([mdx, warnings]).toEqual([expected, []]);
});

test.each([
  'www.a.test',
  '(WWW.a.test/b)',
  '*https://a.test*',
  '**me@a.test**',
  ':guilabel:`me@a.test, http://a.test`',
  'https\\://a.test and me\\@a.test',
  'www.a.test\n----------',
  '.. admonition:: www.a.test\n\n   a',
])('%j is no link in the source, and none on the page', async (rst) => {
  const tree = parseMdx((await convert(rst)).mdx);
  visit(tree, ({type}) => void expect(type).not.toBe('link'));
  expect(plainText(tree)).toMatch(/(www\.|:\/\/|me@)a\.test/i);
});
