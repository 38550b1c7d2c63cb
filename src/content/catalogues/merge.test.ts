import {expect, test} from 'vitest';
import {catalogue, entry, translationsIn} from '../../../tests/support/catalogues.ts';
import {mergeCatalogue} from './merge.ts';

const [OLD, MOVED] = ['[A](./a.mdx)', '[A](./b/a.mdx)'];

test.each([
  ['each side translates', {A: '', B: ''}, {A: 'a', B: ''}, {A: '', B: 'b'}, {A: 'a', B: 'b'}],
  ['both agree', {A: ''}, {A: 'a'}, {A: 'a'}, {A: 'a'}],
  ['each side adds', {}, {A: 'a'}, {B: 'b'}, {A: 'a', B: 'b'}],
  ['they drop a message', {A: 'a', B: ''}, {A: 'a', B: ''}, {}, {A: '~a'}],
  ['they drop one that we translated', {A: ''}, {A: 'a'}, {}, {A: 'a'}],
  ['they drop a translation that we mended', {A: 'a'}, {A: 'à'}, {A: ''}, {A: 'à'}],
  ['we drop a message', {A: 'a'}, {}, {A: 'a'}, {}],
  ['we drop one that they translate', {A: ''}, {}, {A: 'a'}, {A: 'a'}],
  [
    'we move a page',
    {[OLD]: ''},
    {[MOVED]: ''},
    {[OLD]: '[a](./a.mdx)'},
    {[MOVED]: '[a](./b/a.mdx)'},
  ],
  [
    'they move a page',
    {[OLD]: ''},
    {[OLD]: '[a](./a.mdx)'},
    {[MOVED]: ''},
    {[MOVED]: '[a](./b/a.mdx)'},
  ],
])('%s', (_, base, ours, theirs, expected) => {
  const {text, conflicts} = mergeCatalogue(...[base, ours, theirs].map(catalogue));
  expect(translationsIn(text)).toMatchObject(expected);
  expect(Object.keys(translationsIn(text)).sort()).toEqual(Object.keys(expected).sort());
  expect(conflicts).toEqual([]);
});

test('where both translate anew, ours stays and its line is named', () => {
  const {text, conflicts} = mergeCatalogue(...['a', 'ours', 'theirs'].map((to) => entry('A', to)));
  expect(conflicts.map(({line}) => text.split('\n')[line - 1])).toEqual(['msgstr "ours"']);
});

test('our guess gives way to their translation', () => {
  const {text, conflicts} = mergeCatalogue('', `#, fuzzy\n${entry('A', 'b')}`, entry('A', 'a'));
  expect([translationsIn(text), conflicts]).toEqual([{A: 'a'}, []]);
});

test("both sides' translators are credited", () => {
  const by = (...names) => `${names.map((name) => `# ${name}\n`).join('')}${entry('', '')}`;
  expect(mergeCatalogue(by('Ada'), by('Ada', 'Bo'), by('Ada', 'Cy')).text).toContain(
    '# Ada\n# Bo\n# Cy\n',
  );
});

test('a file of ours that is malformed is not rewritten', () => {
  const text = 'msgid "A"\nmsgstr "a\n';
  expect(mergeCatalogue('', text, entry('B', 'b'))).toEqual({text, conflicts: [{line: 2}]});
});
