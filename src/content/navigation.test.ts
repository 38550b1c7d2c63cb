import {expect, test} from 'vitest';
import {sidebarsOf} from './navigation.ts';

/** Takes each page's toctree, and gives each sidebar as `parent(child child)`. */
function sidebars(toctrees, frontMatters = {}) {
  const pages = Object.entries(toctrees).map(([id, paths]) => {
    const toctree = paths.map((path) => ({path, line: 1}));
    return [
      id,
      {id, file: `docs/${id}.mdx`, title: id, frontMatter: frontMatters[id] ?? {}, toctree},
    ];
  });
  const show = (items) =>
    items
      .map(({title, children = []}) => title + (children.length ? `(${show(children)})` : ''))
      .join(' ');
  return [...sidebarsOf(new Map(pages))].map(([name, items]) => `${name}: ${show(items)}`);
}

test("each top-level folder has a sidebar, in the home page's order", () => {
  const toctrees = {
    applications: ['applications/b', '/applications/a', 'missing', 'https://example.com'],
    'applications/a': [],
    'applications/b': [],
    index: ['recipes', 'applications'],
    recipes: ['recipes/soup'],
    'recipes/soup': [],
  };
  expect(sidebars(toctrees)).toEqual([
    'recipes: recipes(recipes/soup)',
    'apps: applications(applications/b applications/a https://example.com)',
  ]);
});

test('a page that is listed twice keeps the place nearest the top', () => {
  expect(sidebars({a: ['a/b', 'a/c', 'a/c'], 'a/b': ['c'], 'a/c': []})).toEqual(['a: a(a/b a/c)']);
});

test('pages that only list each other still have a place', () => {
  expect(sidebars({'a/b': ['c'], 'a/c': ['b', 'c']})).toEqual(['a: a/b(a/c)']);
});

test('a page in no toctree comes last, unless it is meant to be an orphan', () => {
  const toctrees = {a: ['a/z'], 'a/hidden': [], 'a/new': [], 'a/z': [], legal: []};
  expect(sidebars(toctrees, {'a/hidden': {orphan: true}})).toEqual([
    'a: a(a/z) a/new',
    'pages: legal',
  ]);
});
