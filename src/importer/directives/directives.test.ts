import {expect, test} from 'vitest';
import {convert, PICTURE, titled} from '../../../tests/support/importer.ts';

const FILES = {
  'content/other.rst': titled('Other'),
  'content/page/a.png': PICTURE,
  'content/page/part.rst': 'Skipped.\n\nSTART\n\nPart\n----\n\n.. |unit| replace:: kg\n',
  'content/page/code.py':
    'import os\n\nclass Lot:\n    @property\n    def size(self):\n        return 1\n\n    x = 2\n',
  'content/page/data.csv': 'Name,Note\n"Bolt, M4",*new*\n',
};

test.each([
  ['.. Note:: a\n\n   .. tip:: b', '::::note\na\n\n:::tip\nb\n:::\n::::'],
  [
    '.. tabs::\n\n   .. tab:: Wire\n      .. code:: http\n\n         GET /\n           more',
    '<Tabs>\n  <TabItem value="wire" label="Wire">\n    ```http\n    GET /\n      more\n    ```\n  </TabItem>\n</Tabs>',
  ],
  [
    '.. switcher::\n\n   .. code-block:: php\n\n      a\n\n   .. case:: Other\n\n      b',
    '<Tabs groupId="other-php">\n  <TabItem value="php" label="PHP">\n    ```php\n    a\n    ```\n  </TabItem>\n\n  <TabItem value="other" label="Other">\n    b\n  </TabItem>\n</Tabs>',
  ],
  ['.. doctest::\n\n   >>> f()  # doctest: +SKIP', '```pycon\n>>> f()\n```'],
  ['.. role:: good\n\nIt is :good:`right`', 'It is <span className="text-success">right</span>'],
  [
    '.. raw:: html\n\n   Fee <b class="text-warning">due</b>',
    'Fee <span className="text-warning">**due**</span>',
  ],
  ['.. hint:: a', ':::tip[Hint]\na\n:::'],
  ['.. admonition:: Use `x`\n\n   a', ':::note[Use `x`]\na\n:::'],
  ['.. spoiler:: Solution\n\n   a', ':::spoiler[Solution]\na\n:::'],
  ['.. versionadded:: 17.0 Lots.', '*New in version 17.0:* Lots.'],
  ['.. rubric:: API', '**API**'],
  ['.. todo:: Check.', '{/* TODO: Check. */}'],
  ['.. rst-class:: bad-example\n\na', '<div className="bad-example">\n  a\n</div>'],
  ['.. only:: html and not (latex or draft)\n\n   a', 'a'],
  ['.. only:: latex\n\n   a', '{/*\n  .. only:: latex\n\n     a\n  */}'],
  [
    '.. code-block:: xml\n   :caption: ``a.xml``\n   :emphasize-lines: 2\n   :linenos:\n\n   <a>\n   </a>',
    '```xml title="a.xml" {2} showLineNumbers\n<a>\n</a>\n```',
  ],
  ['.. highlight:: js\n\n::\n\n   a', '```js\na\n```'],
  [
    '.. literalinclude:: page/code.py\n   :pyobject: Lot.size\n   :dedent:',
    '```python\n@property\ndef size(self):\n    return 1\n```',
  ],
  [
    '.. literalinclude:: page/code.py\n   :language: py\n   :end-before: class\n   :lines: 1',
    '```python\nimport os\n```',
  ],
  ['.. parsed-literal::\n\n   a\n     **b**', '<pre>a<br />  **b**</pre>'],
  ['|unit|\n\n.. include:: page/part.rst\n   :start-after: START', 'kg\n\n## Part'],
  ['.. math:: a = $1', '$$\na = \\$1\n$$'],
  ['.. image:: page/a.png\n   :alt: The "lot"\n   :align: center', '![The "lot"](./page/a.png)'],
  ['.. image:: /page/a.*\n   :width: 50%', '<Picture width="50%">![](./page/a.png)</Picture>'],
  [
    '.. figure:: page/a.png\n\n   Lots.',
    '<figure>\n  ![](./page/a.png)\n\n  <figcaption>Lots.</figcaption>\n</figure>',
  ],
  [
    '.. digraph:: g\n   :alt: Flow\n\n   a -> b',
    '```graphviz alt="Flow"\ndigraph g {\na -> b\n}\n```',
  ],
  ['.. youtube:: abc-1\n   :width: 700', '<Video youtube="abc-1" />'],
  [
    '.. list-table::\n   :header-rows: 1\n   :stub-columns: 1\n\n   * -\n     - b\n   * - c\n     - d',
    '|       | b |\n| ----- | - |\n| **c** | d |',
  ],
  [
    '.. csv-table::\n   :file: page/data.csv\n   :header-rows: 1',
    '| Name     | Note  |\n| -------- | ----- |\n| Bolt, M4 | *new* |',
  ],
  [
    '.. tabs::\n\n   .. group-tab:: Mac OS\n\n      a\n\n   .. code-tab:: js\n\n      b',
    '<Tabs groupId="javascript-mac-os">\n  <TabItem value="mac-os" label="Mac OS">\n    a\n  </TabItem>\n\n  <TabItem value="javascript" label="JavaScript">\n    ```js\n    b\n    ```\n  </TabItem>\n</Tabs>',
  ],
  [
    '.. cards::\n\n   .. card:: Go\n      :target: other\n      :tag: New\n\n      a',
    '<Cards>\n  <Card tag="New">\n    [Go](./other.mdx)\n\n    a\n  </Card>\n</Cards>',
  ],
  [
    '.. function:: split(lot, size)\n\n   :param Lot lot: a\n   :param size: b\n   :type size: int\n   :returns: c',
    '<Api kind="function" id="split" signature="split(lot, size)">\n  <Fields>\n    <Field name="Parameters">\n      - **lot** (*Lot*) – a\n      - **size** (*int*) – b\n    </Field>\n    <Field name="Returns">c</Field>\n  </Fields>\n</Api>',
  ],
  [
    '.. js:class:: Bus()\n\n   .. js:method:: on(name)',
    '<Api kind="class" id="Bus" signature="Bus()" language="js">\n  <Api kind="method" id="Bus.on" signature="on(name)" language="js" />\n</Api>',
  ],
  ['.. contents::\n   :local:\n\nA\n----', '<Anchor id="contents" />\n\n- [A](#a)\n\n## A'],
  ['.. raw:: html\n\n   <p><i class="fa fa-cog"></i> <b>{a}</b></p>', ':icon[fa-cog] **\\{a}**'],
  [
    '.. raw:: html\n\n   <iframe src="https://www.youtube.com/embed/abc"></iframe>',
    '<Video youtube="abc" />',
  ],
  [
    '.. raw:: html\n\n   <span class="text-danger">●</span>',
    '<span className="text-danger">●</span>',
  ],
])('%j', async (rst, mdx) => {
  const result = await convert(rst, FILES);
  expect(result.mdx).toBe(mdx);
  expect(result.warnings.filter((warning) => warning.includes('page.rst'))).toEqual([]);
});

test.each([
  [
    '.. notte:: Keep\n\n   this.',
    'Keep\n\nthis.',
    'no directive "notte", so its content is kept as it is; did you mean "note"? [unknown-directive]',
  ],
  [
    '.. role:: washed\n\n:washed:`a`',
    'a',
    '1 passage, starting here, lost a CSS class of the Sphinx theme; restyle any that needs it [theme-class]',
    '6:1',
  ],
  [
    '.. raw:: html\n\n   <span class="badge bg-dark">a</span>',
    '<span className="badge">a</span>',
    'raw HTML lost class="bg-dark"; check the page, and rebuild what is missing in its own syntax [raw-html]',
  ],
  [
    '.. tabs::\n\n   .. tab:: :icon:`fa-bug`',
    '<Tabs>\n  <TabItem value="iconfa-bug" label="bug" />\n</Tabs>',
    "a tab's label is plain text, and shows no picture, icon or formula; put this one in words [tab-label]",
    '6:4',
  ],
  [
    'a :icon:`fa-nothing`',
    'a :icon[fa-nothing]',
    'no icon "fa-nothing", so an empty square is drawn; use a name from Font Awesome, such as fa-cog, or Material Symbols, such as more_vert [unknown-icon]',
    '4:3',
  ],
  [
    '.. image:: gone.png\n   :alt: A lot',
    'A lot',
    '"gone.png" does not exist; correct the path, or add the file [missing-file]',
  ],
  [
    '.. list-table::\n\n   * a',
    '- a',
    'a list-table is one list of rows, each a list of cells; start rows with "* -" and cells with "-" [bad-table]',
  ],
  [
    '.. raw:: html\n\n   <p onclick="x()">a<script>x()</script></p>',
    'a',
    'raw HTML lost onclick=, <script>; check the page, and rebuild what is missing in its own syntax [raw-html]',
  ],
  [
    '.. raw:: html\n\n   <a href="java&#9;script:x()">a</a>',
    'a',
    'a link that can run code was dropped; link to an https address [unsafe-link]',
  ],
])('%j keeps its text, with a warning', async (rst, mdx, warning, at = '4:1') => {
  const result = await convert(rst);
  expect(result.mdx).toBe(mdx);
  expect(result.warnings).toEqual([`content/page.rst:${at}: warning: ${warning}`]);
});

test("directives that need Odoo's code point to it, and are reported once", async () => {
  const {mdx, warnings} = await convert(
    '.. autoclass:: odoo.addons.stock.models.lot.Lot\n\n.. literalinclude:: {ODOO_RELPATH}/a/b.py\n   :condition: odoo_dir_in_path',
  );
  expect(mdx).toContain('id="odoo.addons.stock.models.lot.Lot"');
  expect(mdx).toContain('(https://github.com/odoo/odoo/tree/17.0/addons/stock/models)');
  expect(mdx).toContain("See `a/b.py` in [Odoo's source]");
  expect(warnings).toEqual([expect.stringMatching(/:4:1: warning: 2 directives, starting here/)]);
});

test('a spreadsheet saved with semicolons gets a warning', async () => {
  const {warnings} = await convert('.. csv-table::\n\n   Name;Price');
  expect(warnings).toEqual([expect.stringContaining('add ":delim: ;"')]);
});

const CHILDREN = {'content/page/b.rst': titled('B'), 'content/page/a.rst': titled('A')};

test.each([
  [
    '.. toctree::\n\n   page/b\n   First <page/a>',
    '  - page/b\n  - path: page/a\n    title: First',
    '<Toctree />',
  ],
  ['.. toctree::\n   :glob:\n   :hidden:\n\n   page/b\n   page/*', '  - page/b\n  - page/a', ''],
  [
    '.. toctree::\n   :caption: One\n\n   page/a\n\n.. toctree::\n   :hidden:\n\n   page/b',
    '  - path: page/a\n    group: One\n  - page/b',
    '**One**\n\n- [A](./page/a.mdx)',
  ],
])('toctree %j', async (rst, entries, mdx) => {
  const result = await convert(rst, CHILDREN);
  expect(result.whole).toContain(`toctree:\n${entries}\n---`);
  expect(result.mdx).toBe(mdx);
});
