import {expect, it} from 'vitest';
import {parseMdx} from './parse.ts';

const treeOf = (text) =>
  JSON.stringify(parseMdx(text).children, (key, value) => (key === 'position' ? undefined : value));

it.each([
  ['a | b\n--- | ---', '"table"'],
  ['| a |\n|\t-', '"table"'],
  ['a\n:-', '"table"'],
  ['a\n-:', '"table"'],
  ['Write to a@example.com.', '"mailto:a@example.com"'],
  ['See WWW.example.com/{a}.', '"http://WWW.example.com/{a}"'],
  ['See (http://example.com).', '"url":"http://example.com"'],
  ['See http\\://example.com.', '"url":"http://example.com"'],
  ['Write to a&#64;example.com.', '"mailto:a@example.com"'],
  ['Note[^a].\n\n[^a]: Text', '"footnoteReference"'],
  ['- [X] Done', '"checked":true'],
  ['- [ ] To do', '"checked":false'],
  ['~~Gone~~', '"delete"'],
])('reads %j as GitHub does', (text, sign) => {
  expect(treeOf(text)).toContain(sign);
});

it('reads a page the same, whether or not it also has a table', () => {
  const text = 'Plain *text*, :kbd[Tab], [a link](https://example.com), a | b and 10:30.';
  expect(treeOf(`${text}\n\n| a |\n| - |`)).toContain(treeOf(text).slice(0, -1));
});
