import {expect, it} from 'vitest';
import {parseMdx} from '../../content/parse.ts';
import {parseForgivingly} from './parse.ts';

const withoutMarks = (tree) =>
  JSON.stringify(tree, (key, value) => (key === 'data' ? undefined : value));

it.each([
  'Plain *text*, [a link](https://example.com), a | b and a-b.',
  'a | b\n--- | ---',
  '| a |\n|\t-',
  'a\n:-',
  'a\n-:',
  'Write to a@example.com.',
  'See WWW.example.com/{a}.',
  'See (http://example.com).',
  'Note[^a].\n\n[^a]: Text',
  '- [X] Done',
  '- [ ] To do',
  '~~Gone~~',
])('reads %j as the site does', (text) => {
  expect(withoutMarks(parseForgivingly(text).tree)).toBe(withoutMarks(parseMdx(text)));
});

it('reports a page on which the parser itself trips', () => {
  expect(parseForgivingly('<div>Title\n---\n\n</div>').mistakes[0].message).toMatch(
    /^MDX cannot read this page; look for a tag left open/,
  );
});
