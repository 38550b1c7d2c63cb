import {describe, expect, test} from 'vitest';
import {fullNameOf} from './definitions.ts';
import {loadParser} from './parser.ts';
import {Program} from './program.ts';
import {constructorsOf, signaturesOf} from './signatures.ts';
import {skeletonOf} from './skeleton.ts';
import {reprOf} from './values.ts';

const parse = await loadParser();

/** A program of the module `m` and some others. A package's name ends with a slash. */
function programOf(main, others = {}) {
  const files = {m: main, ...others};
  const program = new Program(parse, (name) => {
    const text = files[name] ?? files[`${name}/`];
    return text === undefined ? undefined : {file: name, text, isPackage: !(name in files)};
  });
  const find = (path) =>
    path.split('.').reduce((owner, name) => program.attribute(owner, name), program.module('m'));
  return {program, find};
}

describe('a name leads to its definition', () => {
  const f = 'def x(): pass';
  test.each([
    ['the last of two', 'from a import x\ndef x(): pass', {a: f}, 'm.x'],
    ['a renamed import', 'from a import y as x', {a: 'class y: pass'}, 'a.y'],
    [
      'a relative import',
      'from p import x',
      {'p/': 'from .q.r import x', 'p.q.r': 'from ..s import x', 'p.s': f},
      'p.s.x',
    ],
    ['a submodule', 'from p import x', {'p/': 'from . import x', 'p.x': ''}, 'p.x'],
    ['an attribute of a module', 'import p.q\nx = p.q.x', {'p/': '', 'p.q': f}, 'p.q.x'],
    ['import *', 'from a import *\nfrom b import *', {a: f, b: 'from c import *', c: f}, 'c.x'],
    [
      'import * and __all__',
      'from a import *\nfrom b import *',
      {a: f, b: `__all__ = []\n${f}`},
      'a.x',
    ],
    ['the body of a try', 'try:\n from a import x\nexcept E:\n def x(): pass', {a: f}, 'a.x'],
    [
      'the fallback for what is not there',
      'try:\n from c import x\nexcept E:\n def x(): pass',
      {},
      'm.x',
    ],
    [
      'the branch that runs',
      'if PY2:\n from a import x\nelse:\n from b import x',
      {a: f, b: f},
      'b.x',
    ],
    ['another project', 'from os.path import join as x', {}, 'os.path.join'],
    ['what follows bad syntax', 'a = = 1\n\ndef x(): pass', {}, 'm.x'],
    ['nothing in a script', `if __name__ == '__main__':\n x = 1`, {}, undefined],
    ['a circle of imports', 'from a import x', {a: 'from m import x'}, 'm.x'],
    ['a circle of stars', 'from a import *', {a: 'from m import *'}, undefined],
  ])('%s', (_, main, others, expected) => {
    const found = programOf(main, others).find('x');
    expect(found && fullNameOf(found)).toBe(expected);
  });
});

test("a function's code is skipped, whatever it holds", () => {
  const source = `class x:
  def f(self,
a):
    s = '''
def no(): pass
'''  # it's (
    return [
1] + \\
2
# margin
    del s
  def g(self): return 1
  y = 1`;
  expect(skeletonOf(source)).not.toMatch(/no|del/);
  const {bindings} = programOf(source).find('x');
  expect(bindings.map(({name, line}) => `${name}:${line}`)).toEqual(['f:2', 'g:12', 'y:13']);
});

test('only the modules that may hold a name are parsed', () => {
  const others = {a: 'def x(): pass', b: 'def y(): pass', c: 'def x(): pass'};
  const {program, find} = programOf('import c\nfrom a import *\nfrom b import *', others);
  find('x');
  expect(program.parsed.map(({name}) => name)).toEqual(['m', 'a']);
});

test.each([
  [
    'class A: pass\nclass B(A): pass\nclass C(A[int]): pass\nclass X(B, C, metaclass=M): pass',
    'm.X m.B m.C m.A',
  ],
  ['from a import X\nclass X(X): pass', 'm.X a.X'],
])('the lineage in %j', (source, names) => {
  const {program, find} = programOf(source, {a: 'import m\nclass X(m.X): pass'});
  expect(program.lineageOf(find('X')).map(fullNameOf).join(' ')).toBe(names);
});

test.each([
  [
    `__all__ = ['a']\n__all__ += ('b',)\n__all__.append('c')\n__all__.extend(['d'])`,
    ['a', 'b', 'c', 'd'],
  ],
  [`import o\n__all__ = o.__all__ + ['a']`, ['z', 'a']],
  [`__all__ = [name for name in dir()]`, undefined],
])('the exports of %j', (source, names) => {
  const {program} = programOf(source, {o: `__all__ = ['z']`});
  expect(program.exportsOf(program.module('m'))).toEqual(names);
});

test.each([
  [
    'def x():\n  """One.\n\n  Two\n    three\n  """',
    ['2:6 One.', '3:1 ', '4:3 Two', '5:3   three'],
  ],
  ['def x():\n  # why\n  r"""\n\ta\\n\n\t"""', ['4:9 a\\n']],
  ['#: One\n#:   two\nx = 1', ['1:4 One', '2:4   two']],
  ['x = (\n  1)  #: Beside', ['2:10 Beside']],
  ['x: int\n"After"', ['2:2 After']],
  ['y = 1  #: Not mine\nx = 1  # nor this', undefined],
  ['def x():\n  f"{no}"', undefined],
])('the documentation in %j', (source, lines) => {
  const {doc} = programOf(source).find('x');
  expect(doc?.map(({line, column, text}) => `${line}:${column} ${text}`)).toEqual(lines);
});

test.each([
  ['def x(a, /, b="it", *, c=N, **d): pass', `a, /, b='it', *, c=(1,), **d`],
  [
    'def x(\n  a: "t.List[B]" = None,  # why\n  *b: (int | str),\n) -> "B": pass',
    'a: List[B] = None, *b: int | str -> B',
  ],
  ['def x(a=g(\n  1,  # why\n  2,\n)): pass', 'a=g(1, 2)'],
  [
    '@overload\ndef x(a: int): ...\n@t.overload\ndef x(a: str): ...\ndef x(a): pass',
    'a: int | a: str',
  ],
  ['class B:\n def __init__(self, /, a) -> None: pass\nclass x(B): pass', 'a'],
  ['class x:\n def __new__(cls, *a): pass\n def __init__(self, b): pass', '*a'],
  [
    '@dataclass\nclass B:\n a: int\n@dataclass()\nclass x(B):\n k: ClassVar[int]\n b: list = field(default_factory=list)\n c: int = field(init=False)',
    'a: int, b: list = <factory>',
  ],
])('the signature of %j', (source, expected) => {
  const {program, find} = programOf(`N = 1,\n${source}`);
  const x = find('x');
  const signatures =
    x.kind === 'class'
      ? constructorsOf(program, x, true)
      : signaturesOf(program, x, {isBound: false, showsTypes: true});
  const shown = signatures.map(({parameters, returns}) =>
    [parameters, returns ?? []].flat().join(' -> '),
  );
  expect(shown.join(' | ')).toBe(expected);
});

test('a constant that doubles at each step is shown as it is written', () => {
  const {program, find} = programOf(`a = 1\n${'a = [a, a]\n'.repeat(80)}`);
  const {value, place} = find('a');
  expect(reprOf(program, {node: value, place})).toBe('[a, a]');
});
