import {visit} from 'unist-util-visit';
import {describe, expect, test} from 'vitest';
import {convert, importFiles, titled} from '../../../tests/support/importer.ts';
import {parseMdx} from '../../content/parse.ts';

const converts = async (rst, mdx) => {
  const result = await convert(rst);
  expect(result.mdx).toBe(mdx);
  expect(result.warnings).toEqual([]);
};

describe('blocks', () => {
  test.each([
    ['One line,\nand the next.', 'One line,\nand the next.'],
    ['- a\n\n  - b\n\n- c', '- a\n  - b\n- c'],
    ['#. a\n\n   b\n#. c', '1. a\n\n   b\n\n2. c'],
    ['b) x\nc) y', '<ol type="a" start={2}>\n  <li>x</li>\n  <li>y</li>\n</ol>'],
    ['lot\n  A batch.', '<dl>\n  <dt>lot</dt>\n  <dd>A batch.</dd>\n</dl>'],
    ['Run::\n\n  print(1)', 'Run:\n\n```python\nprint(1)\n```'],
    ['| a\n| b\n|\n| c', 'a\\\nb\n\nc'],
    ['.. for editors */ alert(1)', '{/* for editors * / alert(1) */}'],
    ['=== ===\na   b\n=== ===\n1   x|y\n=== ===', '| a | b    |\n| - | ---- |\n| 1 | x\\|y |'],
    [
      '+---+---+\n| a | b |\n+---+---+\n| c     |\n+-------+',
      '<table>\n  <tbody>\n    <tr>\n      <td>a</td>\n      <td>b</td>\n    </tr>\n    <tr>\n      <td colSpan={2}>c</td>\n    </tr>\n  </tbody>\n</table>',
    ],
    ['a [#]_\n\n.. [#] Note.', 'a [^1]\n\n[^1]: Note.<Anchor id="id2" />'],
    ['.. [7] Uncited.', '<dl>\n  <dt><Anchor id="id1" />\\[7]</dt>\n  <dd>Uncited.</dd>\n</dl>'],
    [
      '|a| |version| {BRANCH}\n\n.. |a| replace:: **b** |c|\n.. |c| unicode:: 0xA9',
      '**b** © 17.0 17.0',
    ],
    ['Odoo |tm| !\n\n.. |tm| unicode:: U+2122\n   :ltrim:', 'Odoo™ !'],
  ])('%j', converts);
});

describe('anchors are those that Sphinx gives', () => {
  test.each([
    ['Set up\n------', '## Set up'],
    ['Étape 1: l’été\n--------------', '## Étape 1: l’été {/* #etape-1-lete */}'],
    ['2 ways\n------', '## 2 ways {/* #ways */}'],
    ['A\n----\n\nA\n----', '## A\n\n## A {/* #id1 */}'],
    [
      '.. _stock/lots_a:\n\nLots\n----',
      '<Anchor id="stock-lots-a" name="stock/lots_a" />\n\n## Lots',
    ],
    ['`Lots <https://x.test>`_\n\nLots\n----', '[Lots](https://x.test)\n\n## Lots {/* #id1 */}'],
  ])('%j', converts);
});

describe('text stays text', () => {
  test.each([
    ['{name} <b> a:b $$x$$ [c](d)', '\\{name} \\<b> a\\:b \\$$x\\$$ \\[c]\\(d)'],
    ["import fs from 'fs'", "&#105;mport fs from 'fs'"],
    ['.. note:: export default 1', ':::note\n&#101;xport default 1\n:::'],
    ['.. note::\n\n   ::\n\n      :::', '::::note\n```text\n:::\n```\n::::'],
    ['.. code-block:: mdx-code-block\n\n   <A />', '```text\n<A />\n```'],
    ['仓\\ **“库”**\\ 存', '仓<strong>“库”</strong>存'],
    ['a :::`b <https://a.test>`__', 'a ::\\:[b](https://a.test)'],
    [':kbd:`www.a.test{`', ':kbd[www<wbr />.a.test\\{]'],
    ['.. spoiler:: { `]`\n\n   a', ':::spoiler[\\{ <code>\\]</code>]\na\n:::'],
    ['`a\n\\`\\`b`', '`a ``b`'],
    ['P&L &amp; \\\\&a', 'P&L \\&amp; \\\\&a'],
    ['``a``\\ ``b``', '`a`<span>`b`</span>'],
  ])('%j', converts);
});

test('a word that ends in an underscore keeps it', async () => {
  const {mdx, warnings} = await convert('Start with x_ always.');
  expect(mdx).toBe('Start with x\\_ always.');
  expect(warnings).toEqual([
    'content/page.rst:4:12: warning: no target "x"; add ".. _x: address", or write "\\_" if this is no link [unknown-target]',
  ]);
});

test.each([
  ['.. admonition:: :abbr:`a (b [c)`\n\n   d', 'b [c'],
  ['.. admonition:: _`a ] b`\n\n   d', 'a ] b'],
  ['.. csv-table::\n   :header: a\n\n   _`b|c`', 'b|c'],
  ['.. csv-table::\n   :header: a\n\n   :abbr:`a (b|c)`', 'b|c'],
  ['.. tabs::\n\n   .. tab:: a &amp; b', 'a &amp; b'],
])('a prop is read back as it was written in %j', async (rst, value) => {
  const props = [];
  visit(parseMdx((await convert(rst)).mdx), ({attributes = {}}) => {
    props.push(...Object.values(attributes).map((prop) => prop.value ?? prop));
  });
  expect(props).toContain(value);
});

test('no field that opens a page is shown, but one under its title is', async () => {
  const fields = '.. role:: a\n\n:status: draft\n  only\n:description: All\n  of it\n:has-toc:\n\n';
  const {read} = await importFiles({'content/a.rst': fields + titled('A', ':status: final')});
  expect(read('docs/a.mdx')).toMatch(
    /^---\ndescription: All of it\n---\n\n# A\n\n\{\/\*\s+:status: draft\s+only\s+\*\/\}\n\n<Fields>.*final/s,
  );
});

test('page fields become front matter, and labels move under the title', async () => {
  const page = ':nosearch:\n:orphan:\n:hide-page-toc:\n\n.. _top:\n\nPage\n====\n';
  const {whole} = await convert('', {'content/page.rst': page});
  expect(whole).toBe(
    '---\nnosearch: true\norphan: true\nhide_table_of_contents: true\n---\n\n# Page\n\n<Anchor id="top" />\n',
  );
});
