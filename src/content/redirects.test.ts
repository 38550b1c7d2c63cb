import {expect, test} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {parseRedirects, readRedirects, resolveRedirects} from './redirects.ts';

const resolve = (text, ...pages) =>
  Object.fromEntries(resolveRedirects(parseRedirects(text, 'r.txt').rules, new Set(pages)));

test.each([
  ['a/b.rst c.rst  # why', {from: 'a/b', to: 'c'}],
  ['\ta/b.mdx\u00a0c ', {from: 'a/b', to: 'c'}],
  ['/a/b/ c.mdx#top # why', {from: 'a/b', to: 'c', anchor: 'top'}],
  ['"old café.rst" "new café.rst"', {from: 'old café', to: 'new café'}],
])('reads %j', (line, rule) => {
  expect(parseRedirects(`# moves\n\n${line}`, 'r.txt')).toEqual({
    rules: [{...rule, file: 'r.txt', line: 3}],
    problems: [],
  });
});

test.each(['a.rst', 'a b c', '../../a b', 'a/../../b c', 'a\\b c', 'a https://example.com/b'])(
  'reports %j, and reads on',
  (line) => {
    const {rules, problems} = parseRedirects(`${line}\nx y`, 'r.txt');
    expect(problems).toMatchObject([{file: 'r.txt', line: 1, rule: 'redirect-syntax'}]);
    expect(rules).toMatchObject([{from: 'x', to: 'y'}]);
  },
);

test('chains are flattened, and keep the last anchor given', () => {
  expect(resolve('a b#top\nb c', 'c')).toEqual({a: {page: 'c', anchor: 'top'}, b: {page: 'c'}});
});

test('a live page wins over a rule', () => {
  expect(resolve('a b\nb c', 'b', 'c')).toEqual({a: {page: 'b'}});
});

test('the newest rule that leads somewhere wins', () => {
  expect(resolve('a b\na c\na gone', 'b', 'c')).toEqual({a: {page: 'c'}});
});

test('a loop leads nowhere, unless a rule leaves it', () => {
  expect(resolve('a b\nb a', 'c')).toEqual({});
  expect(resolve('b c\na b\nb a', 'c')).toEqual({a: {page: 'c'}, b: {page: 'c'}});
});

test('files are read in the order of their versions, in any encoding', () => {
  const folder = folderWith({
    'redirects/10.0.txt': Buffer.from('\ufeffb é\r\n', 'utf16le'),
    'redirects/9.0.txt': '\ufeffa é\r\n',
    'redirects/saas-10.2.txt': Buffer.from('c é', 'latin1'),
    'redirects/11.0.txt': 'd é',
    'redirects/MANUAL.md': 'not rules',
  });
  const {rules} = readRedirects(folder);
  expect(rules.map(({from, to}) => from + to)).toEqual(['aé', 'bé', 'cé', 'dé']);
});
