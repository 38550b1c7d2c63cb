import {symlinkSync} from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {runs} from '../../../tests/support/fuzz.ts';
import {convert, titled} from '../../../tests/support/importer.ts';
import {PageStore} from '../../content/analysis/store.ts';

const LAMP = `"""Lamps and their parts."""
import abc
from functools import cached_property

WATTS = 40  #: The usual power.
UNDOCUMENTED = 1

def light(room, watts=WATTS):
    """Lights a room."""

def bare(): pass

class Part(abc.ABC):
    """A part."""
    def __init__(self, name):
        """Makes one."""
        self.name = name  #: What it is called.
    @abc.abstractmethod
    async def fit(self, lamp):
        """Fits it."""
    def __len__(self):
        """Its length."""

class Bulb(Part):
    """A bulb."""
    size: int = 27
    "Of its thread."
    def fit(self, lamp): pass
    @cached_property
    def age(self) -> float:
        """In hours."""
    @classmethod
    def order(cls, *args):
        """order(amount[, shop]) -> list

        Buys some."""
    shine = staticmethod(light)
    def _test(self):
        """Tests it."""

class Blown(ValueError):
    """It went out."""

Globe = Bulb
`;

const withLamp = (rst, files = {}, options = {}) =>
  convert(
    rst,
    {'src/lamp/__init__.py': 'from .parts import *', 'src/lamp/parts.py': LAMP, ...files},
    options,
  );
const propsIn = (mdx, name) =>
  Array.from(mdx.matchAll(RegExp(` ${name}="(.*?)"`, 'g')), ([, value]) => value);

describe('an object is described from a package in the checkout', () => {
  test.each([
    ['autofunction:: lamp.light', 'lamp.light(room, watts=40)', 'Lights a room.'],
    ['autofunction:: lamp.light(where)', 'lamp.light(where)', 'Lights a room.'],
    ['autodecorator:: lamp.light', '@lamp.light(room, watts=40)', 'Lights a room.'],
    ['autodata:: lamp.WATTS', 'lamp.WATTS = 40', 'The usual power.'],
    ['autodata:: lamp.WATTS\n   :annotation: = some', 'lamp.WATTS = some', 'The usual power.'],
    ['autoclass:: lamp.Bulb', 'lamp.Bulb(name)', 'A bulb.'],
    ['autoclass:: lamp::Bulb()\n   :class-doc-from: both', 'lamp.Bulb', 'A bulb.\n\n  Makes one.'],
    ['autoclass:: lamp.Bulb\n   :show-inheritance:', 'lamp.Bulb(name)', 'Bases: `Part`'],
    ['autoclass:: lamp.Globe', 'lamp.Globe', 'alias of `Bulb`'],
    ['autoexception:: lamp.Blown', 'lamp.Blown', 'It went out.'],
    ['automethod:: lamp.Part.fit', 'abstractmethod async Part.fit(lamp)', 'Fits it.'],
    ['automethod:: lamp.Bulb.fit', 'Bulb.fit(lamp)', 'Fits it.'],
    [
      'automethod:: lamp.Bulb.order',
      'classmethod Bulb.order(amount[, shop]) -> list',
      '  Buys some.',
    ],
    ['automethod:: lamp.Bulb.shine', 'staticmethod Bulb.shine(room, watts=40)', 'Lights a room.'],
    ['autoattribute:: lamp.Bulb.size', 'Bulb.size: int = 27', 'Of its thread.'],
    ['autoattribute:: lamp.Bulb.name', 'Bulb.name', 'What it is called.'],
    ['autoproperty:: lamp.Bulb.age', 'Bulb.age: float', 'In hours.'],
  ])('%j', async (directive, signature, words) => {
    const {mdx, warnings} = await withLamp(`.. ${directive}`);
    expect([propsIn(mdx, 'signature'), warnings]).toEqual([[signature], []]);
    expect(mdx).toContain(words);
  });
});

test.each([
  ['automodule:: lamp.parts', [':members: light, bare, WATTS'], 'WATTS light'],
  ['automodule:: lamp.parts', [':members: light, bare', ':undoc-members:'], 'light bare'],
  ['automodule:: lamp', [':members:'], ''],
  [
    'automodule:: lamp.parts',
    [':members:', ':exclude-members: Bulb, Part'],
    'WATTS light Blown Globe',
  ],
  ['autoclass:: lamp.Bulb', [':members:'], 'Bulb size fit age order shine'],
  [
    'autoclass:: lamp.Bulb',
    [':members:', ':member-order: alphabetical'],
    'Bulb age fit order shine size',
  ],
  [
    'autoclass:: lamp.Bulb',
    [':members:', ':member-order: groupwise'],
    'Bulb order shine fit age size',
  ],
  ['autoclass:: lamp.Bulb', [':inherited-members:'], 'Bulb size fit age order shine name'],
  ['autoclass:: lamp.Bulb', [':members: fit', ':private-members: _test'], 'Bulb fit _test'],
  ['autoclass:: lamp.Part', [':members:', ':special-members: __len__'], 'Part name fit __len__'],
])('the members of %s with %j', async (directive, options, names) => {
  const {mdx} = await withLamp([`.. ${directive}`, ...options].join('\n   '));
  const ids = propsIn(mdx, 'id').filter((id) => !id.startsWith('module-'));
  expect(ids.map((id) => id.split('.').at(-1)).join(' ')).toBe(names);
});

test("conf.py's settings apply, and a directive can undo them", async () => {
  const conf = `autodoc_default_options = {'members': True}\nadd_module_names = False\nautodoc_typehints = 'none'`;
  const rst = '.. autoclass:: lamp.Part\n.. autoclass:: lamp.Bulb\n   :no-members:';
  const {mdx} = await withLamp(rst, {'conf.py': conf});
  expect(propsIn(mdx, 'signature')).toEqual([
    'Part(name)',
    'abstractmethod async fit(lamp)',
    'name',
    'Bulb(name)',
  ]);
});

test('another page links to an object by any of its names', async () => {
  const other = titled('Other', ':class:`lamp.parts.Bulb` :meth:`lamp.Globe.fit` :mod:`lamp`');
  const rst = '.. automodule:: lamp\n.. autoclass:: Bulb\n\n   .. automethod:: fit';
  const {read, warnings} = await withLamp(rst, {'content/other.rst': other});
  expect(read('docs/other.mdx').match(/#[\w.-]+/g)).toEqual([
    '#lamp.Bulb',
    '#lamp.Bulb.fit',
    '#module-lamp',
  ]);
  expect(warnings).toEqual([]);
});

test("a docstring's titles are subsections of the page's own", async () => {
  const files = {
    'a.py': '"""\nFirst\n=====\n\nInner\n~~~~~\n"""',
    'b.py': '"""\nSecond\n~~~~~~\n"""',
  };
  const {mdx} = await convert('Part\n----\n\n.. automodule:: a\n.. automodule:: b', files);
  expect(mdx.match(/^#.*/gm)).toEqual(['## Part', '### First', '#### Inner', '### Second']);
});

test.each([
  [
    'Google',
    'Args:\n    a (int): One\n        more.\n\nReturns:\n    bool: Two.\n\nRaises:\n    E: Three.',
  ],
  [
    'NumPy',
    'Parameters\n----------\na : int\n    One\n    more.\n\nReturns\n-------\nbool\n    Two.\n\nRaises\n------\nE\n    Three.',
  ],
])('with napoleon, a %s docstring gives the same fields as RST', async (_, sections) => {
  const read = async (doc) => {
    const files = {
      'conf.py': `extensions = ['sphinx.ext.napoleon']`,
      'm.py': `def f(a):\n """\nDoes.\n\n${doc}\n"""`,
    };
    return (await convert('.. autofunction:: m.f', files)).mdx;
  };
  const fields = ':param int a: One\n  more.\n:returns: Two.\n:rtype: bool\n:raises E: Three.';
  expect(await read(sections)).toBe(await read(fields));
});

describe('a warning names the file and the line', () => {
  test.each([
    [
      '.. autofunction:: m.f',
      'def f():\n    """Does.\n\n    A :nope:`b`.\n    """',
      /^m\.py:4:7: .*unknown-role/,
    ],
    ['.. autofunction:: m.f', 'def f(): pass\n\nx = = 1', /^m\.py:3:1: .*python-syntax/],
    [
      '.. autofunction:: m.ligth',
      'def light(): pass',
      /^content\/page\.rst:4:1: .*did you mean "light"/,
    ],
    [
      '.. automodule:: m\n   :members: gone',
      'x = 1',
      /^content\/page\.rst:4:1: .*defines no "gone"/,
    ],
    ['.. autofunction:: m.join', 'from os.path import join', /defines no "join"; .*--python/],
    ['.. autoclass:: not a name', '', /^content\/page\.rst:4:1: .*bad-directive/],
  ])('%j with %j', async (rst, source, warning) => {
    const {warnings} = await convert(rst, {'m.py': source});
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('in a --python folder, from the checkout', async () => {
    const tree = folderWith({'m.py': '"""*a"""'});
    const {source, sourceProblems} = await convert('.. automodule:: m', {}, {python: [tree]});
    expect(sourceProblems.map(({file}) => path.join(source, file))).toEqual([
      path.join(tree, 'm.py'),
    ]);
  });
});

test('nothing outside the folders is read', async () => {
  const outside = folderWith({'secret.py': '"""Hidden."""'});
  const tree = folderWith({'odoo/release.py': ''});
  symlinkSync(path.join(outside, 'secret.py'), path.join(tree, 'm.py'));
  const rst = `.. automodule:: m\n.. literalinclude:: {ODOO_RELPATH}/../${path.basename(outside)}/secret.py`;
  const {mdx, rules} = await convert(rst, {}, {python: [tree]});
  expect(mdx).not.toContain('Hidden');
  expect(rules.filter((rule) => rule === 'outside-source')).toHaveLength(2);
});

test('a --python folder that is not there is refused', async () => {
  const python = [path.join(folderWith(), 'gone')];
  await expect(convert('Text.', {}, {python})).rejects.toThrow(/gone is not a folder/);
});

test('classes and docstrings that hold themselves end', async () => {
  const source = 'import m\nclass A:\n """\n .. autoclass:: m.A\n """\nclass B:\n "B"\n me = m.B';
  const {mdx, rules} = await convert('.. autoclass:: m.A\n.. autoclass:: m.B\n   :members:', {
    'm.py': source,
  });
  expect(propsIn(mdx, 'id')).toEqual(['m.A', 'm.A.A', 'm.B']);
  expect(rules).toEqual(['bad-directive']);
});

test('whatever a module holds, its description compiles', async () => {
  const words = fc.constantFrom(
    ...'<b> {x} * ` \\ " | :a: :param\0a: .. :: é Args: ---- \n \n\n \n\0\0'.split(' '),
  );
  const doc = fc
    .array(words, {maxLength: 8})
    .map((parts) => JSON.stringify(parts.join(' ').replaceAll('\0', ' ')));
  const piece = fc.oneof(
    doc,
    doc.map((text) => `a = ${text}  #: ${text}`),
    doc.map((text) => `def f(a: ${text} = ${text}):\n ${text}`),
    doc.map((text) => `class A(A):\n ${text}\n def __init__(s):\n  s.a = A\n  ${text}`),
    fc.constantFrom(
      'from m import *',
      'f = f(f)',
      'A = A.A',
      '__all__ += __all__',
      '(',
      'def',
      '@',
    ),
  );
  const rst = '.. automodule:: m\n   :members:\n   :undoc-members:\n   :show-inheritance:';
  await fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const conf = `extensions = ['sphinx.ext.napoleon']`;
      const {into} = await convert(rst, {'m.py': pieces.join('\n'), 'conf.py': conf});
      const page = await new PageStore(into).get('page');
      expect(page.body).not.toEqual([]);
    }),
    runs(20),
  );
});
