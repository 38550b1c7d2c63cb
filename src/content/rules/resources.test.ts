import {expect, it} from 'vitest';
import {loosePage, PNG, problemsOn} from '../../../tests/support/checks.ts';

it('reports a file that no page uses', async () => {
  expect(await problemsOn('', {'docs/index/old.png': PNG, 'docs/notes.rst': '# Notes'})).toEqual([
    'docs/index/old.png:1:1: warning: no page uses this file; link to it, or delete it [unused-file]',
    'docs/notes.rst:1:1: warning: no page uses this file; if it is a page, end its name with .md or .mdx [unused-file]',
  ]);
});

it.each([
  [
    'a.png',
    505_000,
    '505,001 bytes, over the limit of 505,000; crop it, or compress it with pngquant',
  ],
  ['a.gif', 2_100_000, '2,100,001 bytes, over the limit of 2,100,000; shorten it, or use a video'],
])('lets %s have %i bytes', async (name, limit, excess) => {
  const problemsAt = (size) =>
    problemsOn(`![A](./index/${name})`, {[`docs/index/${name}`]: Buffer.alloc(size)});
  expect(await problemsAt(limit)).toEqual([]);
  expect(await problemsAt(limit + 1)).toEqual([
    `docs/index/${name}:1:1: warning: this picture has ${excess} [picture-size]`,
  ]);
});

it("wants a file in its page's folder", async () => {
  expect(await problemsOn('![A](./images/a.png)', {'docs/images/a.png': PNG})).toEqual([
    `3:1: warning: "./images/a.png" is outside this page's folder; move it to docs/index/ [resource-folder]`,
  ]);
});

it('lets a page borrow a picture from the page that owns it', async () => {
  const owner = {'docs/crm.mdx': loosePage('![A][a]\n\n[a]: ./crm/a.png'), 'docs/crm/a.png': PNG};
  expect(await problemsOn('![A](./crm/a.png)', owner)).toEqual([]);
});

it('wants hyphens in names', async () => {
  expect(
    await problemsOn('![A](<./index/sales_order 2.png>)', {'docs/index/sales_order 2.png': PNG}),
  ).toEqual([
    'docs/index/sales_order 2.png:1:1: warning: file names use hyphens between words; rename it to "sales-order-2.png" [resource-name]',
  ]);
});

it.each([
  '[The module](./index/addon.zip)',
  '```python file="./index/addon/__init__.py"\n```\n\n```python file="./index/addon/models/sale_order.py"\n```',
])('counts the files of an example as used, under their Python names: %j', async (body) => {
  const addon = {'docs/index/addon/__init__.py': '', 'docs/index/addon/models/sale_order.py': ''};
  expect(await problemsOn(body, addon)).toEqual([]);
});
