import {existsSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {convert, importFiles, titled} from '../../../tests/support/importer.ts';
import {readSettings} from '../../content/settings.ts';
import {SourceTree} from '../checkout/source-tree.ts';
import {Conf} from './conf.ts';

const confOf = (source) => Conf.in(new SourceTree(folderWith({'conf.py': source})), '.');

test.each([
  ['x = u"a" \'b\'', 'ab'],
  ['a = b = "1"\nx = a + "." + b', '1.1'],
  ['v = 17\nx = f"{{v}} {v}.0"', '{v} 17.0'],
  ['x = "%s, %d%%" % ("a", 5)', 'a, 5%'],
  ['x = "%(a)s" % {"a": "b"}', 'b'],
  ['x = "{} {n} {{}}".format("a", n="b")', 'a b {}'],
  ['r = "1.2.3"\nx = ".".join(r.split(".")[:2])', '1.2'],
  ['x = "saas-17.2".replace("saas-", "")', '17.2'],
  ['x: str = "typed"\nx += "!"', 'typed!'],
  ['a, x = "a", "b"', 'b'],
  ['x = ["a"]\nx.append("b")\nx += ("c",)\nx.extend(["d"])\nx.remove("a")', ['b', 'c', 'd']],
  ['a = ["a"]\nx = [*a, # why\n  f(), None]', ['a', undefined, null]],
  ['x = dict(a=1)\nx["b"] = True\nx.update({"c": 3}, d=4)', {a: 1, b: true, c: 3, d: 4}],
  ['a = "b"\nif a == "a":\n  x = 1\nelif a not in ("c",):\n  x = 2\nelse:\n  x = 3', 2],
  ['x = 1 if not None else 2', 1],
  ['def setup(app):\n  x = 2\nx = 1\nclass A:\n  x = 3', 1],
  ['x = 1\nif unknown:\n  x = 2', undefined],
  ['x = {"a": 1}\nif unknown:\n  x["b"] = 2', {a: 1, b: undefined}],
  ['x = ["a"]\nfor name in names:\n  x.append(name)', ['a', undefined]],
  ['try:\n  from a import x\nexcept ImportError:\n  x = 1', undefined],
  ['x = 1\nfrom a import b as x', undefined],
  ['x = os.environ.get("A", "b")', undefined],
  ['x = f"{1:03}"', undefined],
  ['x = "a".constructor()', undefined],
  [`x = "ab"\n${'x = x + x\n'.repeat(60)}`, undefined],
  [`x = ["a"]\n${'x = [*x, *x]\n'.repeat(60)}x = x[-1]`, undefined],
])('%j gives %j', async (source, value) => {
  expect((await confOf(source)).get('x')).toStrictEqual(value);
});

test('nothing is run, and only the unreadable settings that matter are named', async () => {
  const {source, warnings} = await importFiles({
    'conf.py': `open("ran", "w")
project = name()
html_theme = theme()
exclude_patterns = ["drafts", more()]
from other import *`,
    'index.rst': titled('Home'),
    'drafts/a.rst': titled('Draft'),
  });
  expect(existsSync(path.join(source, 'ran'))).toBe(false);
  expect(warnings).toEqual([
    expect.stringMatching(/^conf.py:2:1: warning: "project" is left out.*\[conf-setting\]$/),
    expect.stringMatching(/^conf.py:4:1: warning: a part of "exclude_patterns" is left out/),
    expect.stringMatching(/^conf.py:5:1: warning: any settings that this line makes/),
  ]);
});

test.each([
  ['', '`a` ${BRANCH}', '<cite>a</cite> $\\{BRANCH}'],
  ['default_role = "strong"', '`a`', '**a**'],
  ['highlight_language = "sql"', '::\n\n  a', '```sql\na\n```'],
  ['version = "1.2"\nrelease = version + ".3"', '|version| |release|', '1.2 1.2.3'],
  [
    'rst_prolog = ".. |a| replace:: One"\nrst_epilog = ".. _b: https://b.test"',
    '|a| b_',
    'One [b](https://b.test)',
  ],
  ['rst_epilog = ".. include:: <isonum.txt>"', '|copy| |rarr|', '© →'],
  ['extlinks = {"pr": ("https://a.test/%s", "#%s")}', 'a :pr:`7`', 'a [#7](https://a.test/7)'],
  [
    'extlinks = {"pr": ("https://a.test/%s", "PR ")}',
    ':pr:`7` :pr:`b <8>`',
    '[PR 7](https://a.test/7) [b](https://a.test/8)',
  ],
  [
    'source_read_replace_vals = {"GITHUB_PATH": "https://a.test"}',
    '`a <{GITHUB_PATH}/b>`_',
    '[a](https://a.test/b)',
  ],
  ['todo_include_todos = True', '.. todo:: *Soon*', ':::note[Todo]\n*Soon*\n:::'],
  ['level = "beta"', '.. ifconfig:: level in ("alpha", "beta")\n\n   Shown', 'Shown'],
  [
    'level = "beta"',
    '.. ifconfig:: not level\n\n   No',
    '{/*\n  .. ifconfig:: not level\n\n     No\n  */}',
  ],
  ['extensions = ["sphinx.ext.autosectionlabel"]', ':ref:`page`', '[Page](#page)'],
])('with %j, %j', async (conf, rst, expected) => {
  const {mdx, warnings} = await convert(rst, {'conf.py': conf}, {version: undefined});
  expect(mdx).toBe(expected);
  expect(warnings).toEqual([]);
});

test("conf.py's language is applied, if the checkout has catalogues for it", async () => {
  const {mdx} = await convert('Hello.', {
    'conf.py': 'language = "de"\nlocale_dirs = ["po"]\ngettext_compact = "all"',
    'content/po/de/LC_MESSAGES/all.po': 'msgid "Hello."\nmsgstr "Hallo."\n',
  });
  expect(mdx).toBe('Hallo.');
});

test('the prolog comes after the fields of a page, and its faults are placed in conf.py', async () => {
  const {read, warnings} = await importFiles({
    'conf.py': '\nrst_prolog = """\n.. nonsense::\n"""',
    'index.rst': `:nosearch:\n\n${titled('Home')}`,
  });
  expect(read('docs/index.mdx')).toContain('nosearch: true');
  expect(warnings).toEqual([expect.stringMatching(/^conf.py:3:1: warning: no directive/)]);
});

describe('placeholders', () => {
  const conf = `project = "Odoo"
version = "17.0"
source_read_replace_vals = {"BRANCH": version, "CURRENT_MAJOR_VERSION": f(), "OWL_PATH": g()}`;

  test('follow the version of conf.py, or --version', async () => {
    const rst = '{BRANCH} {CURRENT_MAJOR_VERSION}';
    const own = await convert(rst, {'conf.py': conf}, {version: undefined});
    expect([own.mdx, own.version, own.warnings]).toEqual(['17.0 17', '17.0', []]);
    expect((await convert(rst, {'conf.py': conf}, {version: 'saas-18.1'})).mdx).toBe(
      'saas-18.1 18',
    );
  });

  test('are named if their address is a guess', async () => {
    const {warnings} = await convert('{OWL_PATH}', {'conf.py': conf});
    expect(warnings).toEqual([expect.stringContaining('"OWL_PATH" of "source_read_replace_vals"')]);
  });
});

test.each([
  [
    'project = "Shop"\ncopyright = "2020, Ada"',
    {title: 'Shop documentation', credit: {copyright: '© 2020, Ada'}},
  ],
  ['project = "Odoo"\nlanguage = None', {title: 'Odoo documentation', language: 'en'}],
  ['project = "فروشگاه"\nlanguage = "fa"', {title: 'فروشگاه', language: 'fa'}],
])('the site takes its settings from %j', async (conf, settings) => {
  const {into, again} = await importFiles({'conf.py': conf, 'index.rst': titled('Home')});
  expect(readSettings(into)).toMatchObject(settings);
  expect((await again({language: readSettings(into).language})).files.written).toBe(0);
});
