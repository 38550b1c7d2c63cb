import {describe, expect, test} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {convert} from '../../../tests/support/importer.ts';

const ODOO = 'https://github.com/odoo/odoo';
const valuesOf = (mdx, name) =>
  Array.from(mdx.matchAll(RegExp(` ${name}="(.*?)"`, 'g')), ([, value]) => value);

test.each([
  ['odoo.api.f', {'odoo/__init__.py': ''}, 'odoo/api.py', `${ODOO}/blob/17.0/odoo/api.py#L2`],
  [
    'odoo.addons.lamp.a.f',
    {'odoo/release.py': '', 'addons/lamp/__manifest__.py': ''},
    'addons/lamp/a.py',
    `${ODOO}/blob/17.0/addons/lamp/a.py#L2`,
  ],
  [
    'odoo.upgrade.util.pg.f',
    {},
    'src/util/pg.py',
    'https://github.com/odoo/upgrade-util/blob/master/src/util/pg.py#L2',
  ],
  ['odoo.addons.lamp.a.f', {'lamp/__manifest__.py': ''}, 'lamp/a.py', undefined],
  [
    'lamp.f',
    {'pyproject.toml': '[project.urls]\nSource = "https://github.com/acme/lamp.git"'},
    'lib/lamp/__init__.py',
    'https://github.com/acme/lamp/blob/HEAD/lib/lamp/__init__.py#L2',
  ],
])('the source of %s among %j', async (name, files, file, url) => {
  const python = [folderWith({...files, [file]: '\n@cache\ndef f():\n  "Found."'})];
  const {mdx} = await convert(`.. autofunction:: ${name}`, {}, {python});
  expect(mdx).toContain('Found.');
  expect(valuesOf(mdx, 'source')[0]).toBe(url);
});

describe('a field of a model', () => {
  const read = async (declaration) => {
    const source = `from odoo import fields, models\nKINDS = [('led', 'None')]\nclass Lamp(models.Model):\n  _name = 'shop.lamp'\n  ${declaration}`;
    const rst = `.. automodel:: odoo.addons.shop.lamp.Lamp\n   :main:\n\n   .. autofield:: ${declaration.split(' ')[0]}`;
    return convert(rst, {'shop/__manifest__.py': '', 'shop/lamp.py': source});
  };

  test.each([
    [
      `name = fields.Char('A *b*', required=True)`,
      'name: str',
      ['Label: A \\*b\\*', 'Required: Yes'],
    ],
    [
      `x_ids = fields.One2many('res.x', 'y')`,
      'x_ids: Sequence[Command]',
      ['Label: X', 'Comodel: `res.x`'],
    ],
    [
      `twin_id = fields.Many2one('shop.lamp', 'Twin')`,
      'twin_id: int',
      ['Label: Twin', 'Comodel: [`shop.lamp`](#model-shop-lamp)'],
    ],
    [
      `kind = fields.Selection(KINDS, default='led')`,
      'kind: str',
      ['Label: Kind', 'Choices: - `led`: None', 'Default: `led`'],
    ],
    [
      `is_on = fields.Boolean(compute='_c')`,
      'is_on: bool',
      ['Label: Is On', 'Read-only', 'Stored: No'],
    ],
    [`on = fields.Boolean(compute='_c', inverse='_i', store=True)`, 'on: bool', ['Label: On']],
    [`day = fields.Date(related='a.b', readonly=False)`, 'day: date', ['Stored: No']],
  ])('%s', async (declaration, signature, facts) => {
    const {mdx, warnings} = await read(declaration);
    const rows = Array.from(mdx.matchAll(/<Field name="(.*?)">\s*(.*?)\s*<\/Field>/gs));
    expect(rows.map(([, name, value]) => `${name}: ${value}`)).toEqual(
      facts.map((fact) => expect.stringContaining(fact)),
    );
    expect([valuesOf(mdx, 'signature').at(-1), warnings]).toEqual([signature, []]);
  });

  test('stands under the name of its addon, and has its help', async () => {
    const {mdx} = await read(`size = fields.Integer(help="In " + _("millimetres."))`);
    expect(mdx).toMatch(
      /^## Original definition from `shop`\n[^]*_name = 'shop\.lamp'[^]*In millimetres\./,
    );
  });
});

test("a file of Odoo's is included from its source", async () => {
  const python = [folderWith({'addons/shop/a.csv': 'id,name\n1,Lamp\n2,Desk'})];
  const [file, condition] = ['{ODOO_RELPATH}/addons/shop/a.csv', '   :condition: odoo_dir_in_path'];
  const rst = `.. literalinclude:: ${file}\n${condition}\n   :end-at: Lamp\n\n.. csv-table::\n${condition}\n   :file: ${file}\n   :header-rows: 1`;
  const {mdx, warnings} = await convert(rst, {}, {python});
  expect(mdx).toMatch(/id,name\n1,Lamp\n```[^]*\| 2 +\| Desk \|/);
  expect(warnings).toEqual([]);
});

describe('without the source', () => {
  test.each([
    ['autoclass:: odoo.a.b::C()\n\n   .. automethod:: d', ['odoo.a.b.C', 'odoo.a.b.C.d']],
    [
      'autoclass:: odoo.tools.SQL\n\n   .. automethod:: SQL.join',
      ['odoo.tools.SQL', 'odoo.tools.SQL.join'],
    ],
    [
      'automodule:: odoo.api\n   :members: depends\n.. autoclass:: Env',
      ['module-odoo.api', 'odoo.api.depends', 'odoo.api.Env'],
    ],
    ['currentmodule:: odoo.models\n.. automethod:: Model.read', ['odoo.models.Model.read']],
  ])("the anchors of %j are Sphinx's", async (rst, ids) => {
    const {mdx, warnings} = await convert(`.. ${rst}`);
    expect(valuesOf(mdx, 'id')).toEqual(ids);
    expect(warnings).toEqual([expect.stringContaining('--python')]);
  });

  test.each([
    ['odoo.tools.misc', `${ODOO}/tree/17.0/odoo/tools`],
    ['odoo.upgrade.util.pg', 'https://github.com/odoo/upgrade-util/tree/master/src/util'],
    ['odoorpc.client', undefined],
  ])('%s points to its own repository', async (module, url) => {
    const {mdx} = await convert(`.. automodule:: ${module}`);
    expect(/\((https:.*)\)/.exec(mdx)?.[1]).toBe(url);
  });
});
