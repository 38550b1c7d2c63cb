import {inflateSync} from 'node:zlib';
import {expect, test} from 'vitest';
import {folderWith} from '../../../../tests/support/folders.ts';
import {importFiles, titled} from '../../../../tests/support/importer.ts';
import {PageStore} from '../../../content/analysis/store.ts';
import {applyPlan} from '../../../content/move/apply.ts';
import {planMove} from '../../../content/move/plan.ts';
import {readRedirects} from '../../../content/redirects.ts';
import {generalIndexOf} from './general-index.ts';
import {inventoryOf} from './inventory.ts';

const LAMPS = `.. _Shop/Lamps:

Lamps
=====

.. _shop/lamps/in_stock:

In stock
--------

.. _prices:

.. rubric:: Price list

.. glossary::

   Lumen hour
      Light over time.

.. module:: shop
.. autoclass:: Lamp
.. function:: light()
.. js:function:: $glow()
.. envvar:: WATTS
.. program:: shop-bin sell
.. option:: -n <count>, --how-many <count>
`;

const CHECKOUT = {
  'content/index.rst': titled('Home', '.. toctree::\n\n   lamps'),
  'content/lamps.rst': LAMPS,
  'shop/__init__.py': 'from .models import Lamp',
  'shop/models.py': 'class Lamp: pass',
};

const pagesOf = (folder) => new PageStore(folder).all();

async function linesOf(folder) {
  const settings = {title: 'Shop', version: '2.0'};
  const file = inventoryOf(settings, await pagesOf(folder), readRedirects(folder).rules);
  const start = file.indexOf('zlib.\n') + 6;
  return (file.subarray(0, start) + inflateSync(file.subarray(start))).split('\n');
}

test("an imported folder's inventory has Sphinx's names, types and titles", async () => {
  const lines = await linesOf((await importFiles(CHECKOUT)).into);
  expect(lines.slice(0, 3)).toEqual([
    '# Sphinx inventory version 2',
    '# Project: Shop',
    '# Version: 2.0',
  ]);
  expect(lines.filter((line) => line.includes(' lamps/'))).toEqual([
    '$glow js:function 1 lamps/#glow -',
    'Lumen hour std:term -1 lamps/#term-Lumen-hour -',
    'WATTS std:envvar 1 lamps/#envvar-WATTS -',
    'glow js:function 1 lamps/#glow -',
    'lamps std:doc -1 lamps/ Lamps',
    'prices std:label -1 lamps/#prices Price list',
    'shop py:module 1 lamps/#module-shop -',
    'shop-bin-sell.--how-many std:cmdoption 1 lamps/#cmdoption-shop-bin-sell-n -',
    'shop-bin-sell.-n std:cmdoption 1 lamps/#cmdoption-shop-bin-sell-n -',
    'shop.Lamp py:class 1 lamps/#shop.Lamp -',
    'shop.light py:function 1 lamps/#shop.light -',
    'shop.models.Lamp py:class 1 lamps/#shop.Lamp -',
    'shop/lamps std:label -1 lamps/#shop-lamps Lamps',
    'shop/lamps/in_stock std:label -1 lamps/#shop-lamps-in-stock In stock',
  ]);
});

test('names follow a page that moves, and its old name still leads to it', async () => {
  const {into} = await importFiles(CHECKOUT);
  applyPlan(await planMove(into, 'lamps', 'goods/lights'));
  expect(await linesOf(into)).toEqual(
    expect.arrayContaining([
      'lamps std:doc -1 goods/lights/ Lamps',
      'goods/lights std:doc -1 goods/lights/ Lamps',
      'shop/lamps std:label -1 goods/lights/#shop-lamps Lamps',
      'shop.Lamp py:class 1 goods/lights/#shop.Lamp -',
    ]),
  );
});

test('the index files each name under its letter, with what it belongs to', async () => {
  const groups = new Map(generalIndexOf(await pagesOf((await importFiles(CHECKOUT)).into)));
  expect(groups.get('L')).toEqual([
    ['Lamp', 'shop', 'lamps/#shop.Lamp'],
    ['light', 'shop', 'lamps/#shop.light'],
    ['Lumen hour', 'Lamps', 'lamps/#term-Lumen-hour'],
  ]);
});

test('the index of a site that describes nothing lists its pages, but not the unlisted', async () => {
  const folder = folderWith({
    'docs/index.mdx': '# Été\n',
    'docs/a.mdx': '---\nunlisted: true\n---\n# A\n',
  });
  expect(generalIndexOf(await pagesOf(folder))).toEqual([['E', [['Été', '', '']]]]);
});
