import {expect, test} from 'vitest';
import {writeFiles} from '../../tests/support/folders.ts';
import {importFiles, PICTURE, titled} from '../../tests/support/importer.ts';
import {checkContent} from '../content/checks/check.ts';
import {icon, isKnownIcon} from '../content/compiler/icons.ts';

test("check warns of the team's own lines, and of imported ones only when asked", async () => {
  const long = 'word '.repeat(30).trim();
  const {into, read} = await importFiles({
    'content/index.rst': titled('Home', `${long}\n\n.. image:: index/a_b.png`),
    'content/index/a_b.png': PICTURE,
  });
  const found = async (options) =>
    (await checkContent(into, options)).problems.map(({rule, line}) => `${rule} ${line}`);
  expect(await checkContent(into)).toMatchObject({problems: [], imported: 3});

  const edited = read('docs/index.mdx').replace('\n', `\n\nOur :icon[fa-nothing] ${long}\n`);
  writeFiles(into, {'docs/index.mdx': edited});
  expect(await found()).toEqual(['unknown-icon 3', 'line-length 3']);
  expect(await found({all: true})).toHaveLength(5);
});

test("each of Odoo's sets of icons is drawn", () => {
  const names =
    'fa-cog oi-odoo oi_odoo oi-arrow-up-left os-cut os-copy more_vert settings settings_f';
  const drawings = names.split(' ').map((name) => icon(name).children[0].props.d);
  expect(new Set([...drawings, icon('os-nothing').children[0].props.d]).size).toBe(9);
  expect(['os-nothing', 'constructor', 'fa-2x', ''].filter(isKnownIcon)).toEqual([]);
});
