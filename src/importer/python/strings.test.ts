import {expect, test} from 'vitest';
import {loadParser} from './parser.ts';
import {stringOf} from './strings.ts';

test.each([
  [String.raw`'a\n\x41\101\u00e9\U0001F600\'\\'`, "a\nAAé😀'\\"],
  [String.raw`"\d \Uffffffff"`, String.raw`\d \Uffffffff`],
  [String.raw`R'a\n'`, String.raw`a\n`],
  ['"""a\\\nb\nc"""', 'ab\nc'],
  [`('a'  # why\n u"b")`, 'ab'],
  [`''`, ''],
  [`f'{{a}} {b}'`, '{a} B'],
  [`f'{unknown}'`, undefined],
  [`('a' + 'b')`, undefined],
])('the value of %s', async (source, value) => {
  const literal = (await loadParser())(source).descendantsOfType('expression_statement')[0]
    .children[0];
  expect(stringOf(literal, ({text}) => (text === '{b}' ? 'B' : undefined))).toBe(value);
});
