import {expect, test} from 'vitest';
import {convert, titled} from '../../../tests/support/importer.ts';

const FILES = {
  'content/stock/lots.rst': titled(
    'Lots',
    `.. note::

   .. _in-a-note:

   Text.

.. _stock/expiry:

Expiry dates
------------

.. glossary::

   Lot
   Batch
      Units made together.

.. program:: tool run
.. option:: -d <name>, --database <name>
.. py:currentmodule:: stock
.. class:: Lot

   .. method:: split(size)`,
  ),
  'content/page/rates list.csv': 'a,b\n',
};

test.each([
  [':guilabel:`Save && &Close`', ':guilabel[Save & Close]'],
  [':menuselection:`Stock-->Lots --> New`', ':menu[Stock > Lots > New]'],
  [':abbr:`UoM (unit of "measure")`', `:abbr[UoM]{title='unit of "measure"'}`],
  [':icon:`fa-cog` :kbd:`Esc`', ':icon[fa-cog] :kbd[Esc]'],
  ['`default` :file:`a/{name}.py`', '`default` <code>a/<var>name</var>.py</code>'],
  [':math:`8 \\times $10`', '$$8 \\times \\$10$$'],
  [':pep:`8`', '[**PEP 8**](https://peps.python.org/pep-0008/)'],
  ['.. role:: loud(strong)\n\n:loud:`a`', '**a**'],
  [
    ':doc:`stock/lots` :doc:`here </stock/lots/>`',
    '[Lots](./stock/lots.mdx) [here](./stock/lots.mdx)',
  ],
  [':ref:`Stock/Expiry`', '[Expiry dates](./stock/lots.mdx#stock-expiry)'],
  [':ref:`this <in-a-note>`', '[this](./stock/lots.mdx#in-a-note)'],
  [
    ':ref:`this\n<in-a-note>` and the rest of the line',
    '[this](./stock/lots.mdx#in-a-note)\nand the rest of the line',
  ],
  [':term:`batch`', '[batch](./stock/lots.mdx#term-Batch)'],
  [
    ':option:`tool run --database`',
    '[`tool run --database`](./stock/lots.mdx#cmdoption-tool-run-d)',
  ],
  [':meth:`~stock.Lot.split` :class:`!Lot`', '[`split()`](./stock/lots.mdx#stock.Lot.split) `Lot`'],
  [':download:`Rates <page/rates list.csv>`', '[Rates](./page/rates%20list.csv)'],
  [
    'a_ b__\n\n.. _a: c_\n.. _c: https://x.test/c\n__ https://x.test/b',
    '[a](https://x.test/c) [b](https://x.test/b)',
  ],
  ['`old <stock/lots.html#expiry-dates>`_', '[old](./stock/lots.mdx#expiry-dates)'],
  ['See https://x.test/a.', 'See https://x.test/a.'],
])('%j', async (rst, mdx) => {
  const result = await convert(rst, FILES);
  expect(result.mdx).toBe(mdx);
  expect(result.warnings).toEqual([]);
});

test.each([
  [
    ':ref:`dates <stock/expiri>`',
    'dates',
    'no label "stock/expiri"; did you mean "stock/expiry"? [unknown-label]',
  ],
  [
    ':doc:`stock/lot`',
    'stock/lot',
    'no page "stock/lot"; did you mean "/stock/lots"? [unknown-page]',
  ],
  [':term:`pallet`', 'pallet', 'no term "pallet"; add it to a glossary [unknown-term]'],
  [
    ':func:`gone`',
    '`gone()`',
    'no page describes "gone"; describe it, or write it as ``code`` [unknown-object]',
  ],
  [
    ':guilable:`Save`',
    'Save',
    'no role "guilable", so its text is shown plain; did you mean "guilabel"? [unknown-role]',
  ],
  [
    ':download:`it <gone.zip>`',
    'it',
    '"gone.zip" does not exist; correct the path, or add the file [missing-file]',
  ],
  [
    '`a <JavaScript:alert(1)>`_',
    'a',
    'a link that can run code was dropped; link to an https address [unsafe-link]',
  ],
])('%j leaves its text and a warning', async (rst, mdx, warning) => {
  const result = await convert(rst, FILES);
  expect(result.mdx).toBe(mdx);
  expect(result.warnings).toEqual([`content/page.rst:4:1: warning: ${warning}`]);
});
