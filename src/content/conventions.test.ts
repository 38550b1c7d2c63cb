import {readFileSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {PNG, problemsIn, problemsInFolder} from '../../tests/support/checks.ts';
import {folderWith} from '../../tests/support/folders.ts';
import {formatProblem} from '../support/problem.ts';
import {PageStore} from './analysis/store.ts';
import {checkContent} from './checks/check.ts';
import {tocOf} from './compiler/summary.ts';
import {applyPlan} from './move/apply.ts';
import {planMove} from './move/plan.ts';
import {sidebarsOf} from './navigation.ts';

const CONFIG = {'docusaurus.config.ts': ''};
const page = (fields = '', body = '') => `---\n${fields}\n---\n\n# Title\n\n${body}\n`;
const pagesOf = (files) => new PageStore(folderWith(files)).freeze();
const imported = (...files) => ({
  'odoo-docs.lock.json': JSON.stringify({
    format: 1,
    language: 'en',
    credit: {},
    files: Object.fromEntries(files.map((file) => [file, ''])),
  }),
});

test.each([
  ['01-guide/02-berths.md', '', {}, '/guide/berths/'],
  ['guide/2024-05-news.md', '', {}, '/guide/2024-05-news/'],
  ['guide/01-a.md', 'parse_number_prefixes: false', {}, '/guide/01-a/'],
  ['guide/README.md', '', {}, '/guide/'],
  ['guide/guide.md', '', {}, '/guide/'],
  ['guide/index.md', '', {'docs/guide.md': ''}, '/guide/index/'],
  ['guide/a.mdx', 'id: b', {}, '/guide/b/'],
  ['guide/a.mdx', 'slug: ../b', {}, '/b/'],
  ['guide/a.mdx', 'slug: /', {}, '/'],
  ['guide/index.mdx', '', {}, '/guide/index/'],
  ['guide/index.mdx', '', CONFIG, '/guide/'],
  ['07_a.mdx', '', CONFIG, '/a/'],
  ['07_a.mdx', '', {...CONFIG, 'docs/index.mdx': page('toctree: [07_a]')}, '/07_a/'],
  ['_07_a.mdx', '', {...CONFIG, ...imported('docs/_07_a.mdx')}, '/_07_a/'],
  ['_a.mdx', '', {}, '/_a/'],
  ['_a.mdx', '', {...CONFIG, 'docs/b.md': ''}, undefined],
  ['_parts/a.md', '', {'docs/b.md': ''}, undefined],
  ['a.md', 'draft: true', {}, undefined],
])('docs/%s with %j beside %j is at %s', async (file, fields, others, address) => {
  const pages = await pagesOf({[`docs/${file}`]: page(fields), ...others});
  expect(pages.get(file.replace(/\.mdx?$/, ''))?.address).toBe(address);
});

describe('a folder without a toctree', () => {
  const show = (items) =>
    items.map(({id, children}) => id + (children.length ? `(${show(children)})` : '')).join(' ');
  const sidebars = async (files) => [...sidebarsOf(await pagesOf(files)).values()].map(show);
  const GUIDE = {
    'docs/guide/_category_.yml': 'position: "2"\nlink: {type: generated-index}',
    'docs/guide/a.md': '',
    'docs/guide/10-b.md': '',
    'docs/guide/c.md': page('sidebar_position: 9.5'),
    'docs/guide/d.md': page('unlisted: true'),
    'docs/guide/deep/index.md': page('sidebar_position: 1'),
    'docs/guide/deep/e.md': '',
  };
  const ORDER = 'guide(guide/deep/index(guide/deep/e) guide/c guide/10-b guide/a)';

  test('is ordered by position and then by name, in one sidebar', async () => {
    const files = {...GUIDE, 'docs/about.md': '', 'docs/intro.md': page('sidebar_position: 1')};
    expect(await sidebars(files)).toEqual([`intro ${ORDER} about`]);
  });

  test('follows the sections that toctrees give, which win over positions', async () => {
    const files = {
      ...GUIDE,
      'docs/index.mdx': page('toctree: [sales]'),
      'docs/sales.mdx': page('toctree: [sales/b, sales/a]'),
      'docs/sales/a.mdx': page('sidebar_position: 1'),
      'docs/sales/b.mdx': page('sidebar_position: 2'),
      'docs/sales/b/c.mdx': page(),
    };
    expect(await sidebars(files)).toEqual(['sales(sales/b(sales/b/c) sales/a)', ORDER]);
  });
});

test.each([
  ['./02-b.md#part', '/bee/#part'],
  ['./02-b', '/bee/'],
  ['../bee?a=b', '/bee/?a=b'],
  ['c', '/guide/c/'],
  ['guide/03-c.md', '/guide/c/'],
  ['/docs/guide/03-c.md', '/guide/c/'],
  ['../category/the-guide', '/category/the-guide/'],
])('a link to %s leads to %s', async (url, href) => {
  const files = {
    'docs/guide/_category_.json': '{"label": "The guide", "link": {"type": "generated-index"}}',
    'docs/guide/01-a.md': page('', `[A](${url})`),
    'docs/guide/02-b.md': page('slug: /bee', '## Part'),
    'docs/guide/03-c.md': page(),
  };
  expect(await problemsIn(files)).toEqual([]);
  expect((await pagesOf(files)).get('guide/01-a').body[1][2][1]).toEqual({href});
});

test("a partial's text, headings, links and pictures become the page's", async () => {
  const files = {
    'docs/a.mdx': page('', "import Part from './parts/_b.mdx';\n\n<Part />\n\n[Up](#tides)"),
    'docs/parts/_b.mdx':
      "import A from '../a.mdx';\n\n## Tides\n\n![Chart](./_b/c.png) [A](../a.mdx)",
    'docs/parts/_b/c.png': PNG,
  };
  expect(await problemsIn(files)).toEqual([]);
  const pages = await pagesOf(files);
  const {body, media, script} = pages.get('a');
  expect([[...pages.keys()], script.runs]).toEqual([['a'], false]);
  expect(tocOf(body)).toEqual([{id: 'tides', level: 2, value: 'Tides'}]);
  expect(body[2].at(-1)).toEqual(['a', {href: '/a/'}, 'A']);
  expect(Object.values(media)).toEqual(['docs/parts/_b/c.png']);
});

test('Markdown that an import brought as a download stays one', async () => {
  const files = {'docs/a.mdx': page('', '[A](./a/b.md)'), 'docs/a/b.md': '{'};
  const pages = await pagesOf({...files, ...imported(...Object.keys(files))});
  expect([...pages.values()].map(({media}) => Object.values(media))).toEqual([['docs/a/b.md']]);
});

test('an .md page shows a stray brace, and an emoji for its name', async () => {
  const {body, problems} = (
    await pagesOf({'docs/a.md': page('', ':tada: `:tada:` {not code')})
  ).get('a');
  expect(body[1]).toEqual(['p', {}, '🎉 ', ['code', {}, ':tada:'], ' {not code']);
  expect(problems).toMatchObject([{rule: 'mdx-syntax', isFatal: false}]);
});

test.each([
  [
    {'docs/b.md': page('draft: true'), 'docs/a.md': page('', '[B](./b.md)')},
    'a.md:7:1: error: "./b.md" is a draft',
  ],
  [
    {'docs/_b.md': '', 'docs/a.md': page('', '[B](./_b.md)')},
    'a.md:7:1: error: "./_b.md" is a partial',
  ],
  [{'docs/a.md': page('', "import B from './_b.md';")}, 'a.md:7:16: error: no page "./_b.md"'],
  [
    {'docs/b.md': page('slug: /c'), 'docs/a.md': page('slug: c')},
    "b.md:1:1: error: this page's address clashes",
  ],
  [{'docs/a.md': page('pagination_next: aa')}, 'a.md:2:1: error: "pagination_next" names "aa"'],
  [
    {'docs/a/a.md': page(), 'docs/a/_category_.json': '{\n"lable": "A"}'},
    'json:2:1: error: "lable" is not a field',
  ],
  [
    {'docs/a/a.md': page(), 'docs/a/_category_.json': '{\n"position": "A"}'},
    'json:2:1: error: "position" has a wrong',
  ],
  [{'docs/a.md': page('', '<head>\n<b>A</b>\n</head>')}, 'a.md:8:1: error: <head> holds only tags'],
])('%j is reported', async (files, problem) => {
  expect(await problemsIn(files)).toEqual([expect.stringContaining(problem)]);
});

test('a site turns a rule off, but not one that would leave no page', async () => {
  const files = (rules) => ({
    'docs/a.md': page('', '### Deep [a](./b.md)'),
    'odoo-docs.json': JSON.stringify({rules}),
  });
  expect(await problemsIn(files({'heading-level': 'off', 'broken-link': 'off'}))).toEqual([
    expect.stringContaining('[broken-link]'),
  ]);
  await expect(problemsIn(files({'line-lenght': 'off'}))).rejects.toThrow(
    'did you mean "line-length"?',
  );
});

test("where code is allowed, the page's own components and the site's are known", async () => {
  const body = `import Card from './a/Card';\nexport const Note = () => null;

<Card any={() => 1} /><Note /><Chart /><b onClick={() => 1}>{1 + 1}</b><Nothing />

[Team](/team/)`;
  const folder = folderWith({
    'docs/a.mdx': page('', body),
    'docs/a/Card.tsx': '',
    'src/theme/MDXComponents.js': 'export default {Chart};',
  });
  expect((await checkContent(folder, {allowsCode: true})).problems.map(formatProblem)).toEqual([
    expect.stringContaining('<Nothing> is not a component; import it'),
  ]);
});

test('move keeps every kind of link, and the address that the page had', async () => {
  const links = (...urls) => page('', urls.map((url) => `[A](${url})`).join(' '));
  const own = (from) => page(`image: ${from}/a.png`, `import Part from '${from}/_part.md';`);
  const folder = folderWith({
    'docs/01-a.md': own('.'),
    'docs/a.png': PNG,
    'docs/_part.md': '',
    'docs/b.md': links('./01-a.md', './a', '/a#title', '@site/docs/01-a.md'),
  });
  applyPlan(await planMove(folder, '01-a.md', 'guide/02-c'));
  const read = (file) => readFileSync(path.join(folder, file), 'utf8');
  expect(read('docs/b.md')).toBe(
    links('./guide/02-c.md', './guide/02-c', '/guide/c#title', '@site/docs/guide/02-c.md'),
  );
  expect(read('docs/guide/02-c.md')).toBe(own('..'));
  expect(read('redirects/moved.txt')).toBe('a.mdx guide/02-c.mdx\n');
  expect(await problemsInFolder(folder)).toEqual([]);
});
