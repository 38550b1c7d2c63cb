import {expect, test} from 'vitest';
import {parseFrontMatter} from './front-matter.ts';

const parse = (yaml) => parseFrontMatter(`---\n${yaml}\n---\n\n# Title\n`);

test('toctree entries know their lines', () => {
  expect(parse('orphan: true\ntoctree:\n  - a\n  - {path: b, title: Bee}').toctree).toEqual([
    {path: 'a', line: 4},
    {path: 'b', title: 'Bee', line: 5},
  ]);
});

test.each([
  ['nosearch: yes', '"nosearch" must be true or false'],
  ['title: [a]', '"title" must be text; put it in quotes'],
  ['slug: /a#b', 'cannot hold "#"'],
  ['id: a/b', 'cannot hold "/"'],
  ['tags: a', '"tags" must be a list'],
  ['toctre: [a]', 'did you mean "toctree"?'],
  ['toctree: a', '"toctree" must be a list'],
  ['title: a: b', 'is not valid YAML'],
])('reports %j on its line', (yaml, message) => {
  const {frontMatterFaults: problems} = parse(`orphan: true\n${yaml}`);
  expect(problems).toMatchObject([{line: 3, message: expect.stringContaining(message)}]);
});

test('a number that stands for text keeps its spelling', () => {
  expect(parse('title: 17.0\ntags: [2.10]\ndescription:').frontMatter).toEqual({
    title: '17.0',
    tags: ['2.10'],
  });
});

test('a wrong field does not take the others with it', () => {
  expect(parse('title: Berths\norphan: 1').frontMatter).toEqual({title: 'Berths'});
});

test('a block that names a language is not front matter, and is never run', () => {
  expect(parseFrontMatter('---js\n{title: 1 + 1}\n---\n').frontMatter).toEqual({});
});
