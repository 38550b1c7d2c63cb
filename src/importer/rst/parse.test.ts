import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {runs} from '../../../tests/support/fuzz.ts';
import {LimitExceeded, parseDocument, parseInline, textOf, toLines} from './index.ts';

const SHAPES = {
  box: {options: ['name'], body: 'blocks'},
  picture: {argument: 'required', options: ['alt']},
};

function parse(source) {
  const reports = [];
  const report = ({line}, _message, rule) => reports.push(`${line} ${rule}`);
  const {children} = parseDocument(toLines(source, 'a.rst'), {
    shapeOf: (name) => SHAPES[name],
    report,
  });
  return {children, reports};
}

/** A tree on one line. */
function sketch(blocks) {
  const cell = ({rowSpan, colSpan, children}) =>
    (rowSpan * colSpan > 1 ? `${rowSpan}x${colSpan} ` : '') + sketch(children);
  const inside = (node) =>
    ({
      heading: () => `${node.level} ${textOf(node.text)}`,
      bulletList: () => node.items.map(sketch).join('; '),
      enumeratedList: () => `${node.numbering} ${node.start}: ${node.items.map(sketch).join('; ')}`,
      definitionList: () =>
        node.items
          .map(
            (item) =>
              `${[item.term, ...item.classifiers].map(textOf).join('/')}=${sketch(item.children)}`,
          )
          .join('; '),
      fieldList: () =>
        node.items.map((item) => `${textOf(item.name)}=${sketch(item.children)}`).join('; '),
      optionList: () =>
        node.items.map((item) => `${item.options}=${sketch(item.children)}`).join('; '),
      lineBlock: () => node.lines.map((line) => `${line.indent}:${textOf(line.text)}`).join('; '),
      blockQuote: () =>
        sketch(node.children) + (node.attribution ? ` by ${textOf(node.attribution)}` : ''),
      table: () =>
        `${node.headerRows}: ${node.rows.map((row) => row.map(cell).join(' | ')).join('; ')}`,
      target: () => [node.name, node.url, node.alias].join(','),
      directive: () =>
        `${node.name} [${textOf(node.argument)}] {${[...node.options].join(' ')}} ${sketch(node.children)}`,
      substitution: () => `${node.name} ${sketch([node.directive])}`,
    })[node.type]?.() ??
    node.value ??
    (node.label ? `${node.label} ${sketch(node.children)}` : '');
  return blocks
    .map((node) =>
      node.type === 'paragraph' ? textOf(node.text) : `${node.type}(${inside(node)})`,
    )
    .join(' + ');
}

describe('well-formed blocks', () => {
  test.each([
    ['A\n====\n\nB\n----\n\nC\n====', 'heading(1 A) + heading(2 B) + heading(1 C)'],
    ['====\n A\n====\n\nB\n====', 'heading(1 A) + heading(2 B)'],
    ['Stock\n==', 'Stock\n=='],
    ['仓库\n====', 'heading(1 仓库)'],
    ['a\n\n----\n\nb', 'a + transition() + b'],
    ['- a\n  b\n- c\n\n* d', 'bulletList(a\nb; c) + bulletList(d)'],
    ['-\n  a\n-', 'bulletList(a; )'],
    ['3. a\n4. b\n#. c', 'enumeratedList(arabic 3: a; b; c)'],
    ['(i) a\n(ii) b', 'enumeratedList(lowerroman 1: a; b)'],
    ['h. a\ni. b', 'enumeratedList(loweralpha 8: a; b)'],
    ['1. a\n\n3. b', 'enumeratedList(arabic 1: a) + enumeratedList(arabic 3: b)'],
    ['B. Traven wrote\nnovels.', 'B. Traven wrote\nnovels.'],
    ['lot : noun\n  a\n``x : y``\n  b', 'definitionList(lot/noun=a; ``x : y``=b)'],
    [':a b: one\n   two\n:c:', 'fieldList(a b=one\ntwo; c=)'],
    [':role:`x` is text', ':role:`x` is text'],
    ['-d NAME, --db=NAME  a\n/Q  b', 'optionList(-d NAME, --db=NAME=a; /Q=b)'],
    ['--alone', '--alone'],
    ['a::\n\n    x\n  y\n\nb', 'a:: + literalBlock(  x\ny) + b'],
    ['::\n\n> x\n> y', 'literalBlock(> x\n> y)'],
    ['>>> 1\n1', 'doctest(>>> 1\n1)'],
    ['| a\n  b\n|   c\n|', 'lineBlock(0:a\nb; 2:c; 0:)'],
    ['  a\n\n  -- Me\n\n  b', 'blockQuote(a by Me) + blockQuote(b)'],
    [
      '.. _A  b: https://\n  x.test\n.. _c: `a b`_\n__ d@e.test',
      'target(a b,https://x.test,) + target(c,,a b) + target(,mailto:d@e.test,)',
    ],
    ['.. _`a: b`:', 'target(a: b,,)'],
    ['.. [1] a\n.. [#b] c\n.. [Ref] d', 'footnote(1 a) + footnote(#b c) + citation(Ref d)'],
    ['.. a\n   b\n\n..\n\n  c', 'comment(a\nb) + comment() + blockQuote(c)'],
    ['.. Box:: a\n   :name: n\n\n   b', 'directive(box [] {name,n} a + b)'],
    ['.. picture:: a.png\n   :alt: one\n      two', 'directive(picture [a.png] {alt,one\ntwo} )'],
    ['.. |a b| picture:: c.png', 'substitution(a b directive(picture [c.png] {} ))'],
    ['-\ta\n\n\tb  \r\n', 'bulletList(a + b)'],
    ['..\u00a0box::\n\n\u00a0\u00a0\u00a0a\u00a0b\u00a0', 'directive(box [] {} a\u00a0b)'],
    [
      '+---+---+\n| a | b |\n+===+===+\n| c     |\n+---+---+\n| d | e |\n|   +---+\n|   | f |\n+---+---+',
      'table(1: a | b; 1x2 c; 2x1 d | e; f)',
    ],
    ['+------+---+\n| 仓库 | e\u0301 |\n+------+---+', 'table(0: 仓库 | e\u0301)'],
    [
      '=== ===\na   b\n=== ===\nc   d runs on\n    e\n-   f\n=== ===',
      'table(1: a | b; c | d runs on\ne; bulletList() | f)',
    ],
    ['=== ===\nab cdef\n-------\n-1  -\n=== ===', 'table(0: 1x2 ab cdef; -1 | bulletList())'],
  ])('%j', (source, expected) => {
    const {children, reports} = parse(source);
    expect(sketch(children)).toBe(expected);
    expect(reports).toEqual([]);
  });
});

describe('a fault is reported on its line, and its text is kept', () => {
  test.each([
    ['- a\nb', '2 missing-blank-line', 'bulletList(a) + b'],
    ['a\nb\n  c', '3 missing-blank-line', 'a\nb + blockQuote(c)'],
    ['Warehouse\n====', '2 bad-title', 'heading(1 Warehouse)'],
    ['=====\nA\n-----', '1 bad-title', 'heading(1 A)'],
    [
      'A\n====\nB\n----\nC\n====\nD\n~~~~',
      '7 bad-title',
      'heading(1 A) + heading(2 B) + heading(1 C) + heading(2 D)',
    ],
    ['a::\n\nb', '3 missing-literal-block', 'a:: + b'],
    ['a\n\n----', '3 bad-transition', 'a + transition()'],
    ['+---+\n| a  |\n+---+', '2 bad-table', 'malformed(+---+\n| a  |\n+---+)'],
    ['== ==\nabc d\n== ==', '2 bad-table', 'malformed(== ==\nabc d\n== ==)'],
    ['.. _no colon', '1 bad-target', 'malformed(.. _no colon)'],
    ['.. picture::', '1 bad-directive', 'malformed(.. picture::)'],
    ['.. box::\n   :size: 3', '2 bad-option', 'directive(box [] {} fieldList(size=3))'],
    ['.. box: a', '1 directive-as-comment', 'comment(box: a)'],
  ])('%j', (source, report, expected) => {
    const {children, reports} = parse(source);
    expect(reports).toEqual([report]);
    expect(sketch(children)).toBe(expected);
  });
});

test('positions count from the file, however deep the text lies', () => {
  const [list] = parse('- .. box::\n\n     one\n     two *three*').children;
  const nodes = parseInline(list.items[0][0].children[0].text, {report: () => {}});
  expect(nodes[1].at).toEqual({file: 'a.rst', line: 4, column: 10});
});

test('nesting past the limit is refused, not a stack overflow', () => {
  expect(() => parse(`${'- '.repeat(10_000)}a`)).toThrow(LimitExceeded);
});

test('any text parses', () => {
  const piece = fc.constantFrom(
    ...'\n|\n\n|  |   |- |#. |.. |::|+---+|+|=== ==|====|_|`|:a:|box::|[1]|\\|仓|>>> |--'.split(
      '|',
    ),
    '|',
  );
  const text = fc.array(
    fc.oneof({arbitrary: piece, weight: 6}, fc.string({unit: 'binary', maxLength: 3})),
    {maxLength: 60, size: 'max'},
  );
  fc.assert(
    fc.property(
      text,
      (pieces) => void expect(parse(pieces.join('')).children).toBeInstanceOf(Array),
    ),
    runs(3000),
  );
});
