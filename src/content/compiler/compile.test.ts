import {symlinkSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {PageStore} from '../analysis/store.ts';
import {tocOf} from './summary.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';

function compile(text, files = {}) {
  return new PageStore(folderWith({'docs/a/page.mdx': text, ...files})).get('a/page');
}

async function bodyOf(text, files = {}) {
  const {body, problems} = await compile(text, files);
  expect(problems.filter(({isFatal}) => isFatal)).toEqual([]);
  return body;
}

test.each([
  'At 10:30, res:partner and :smile: cost $5 or $6.',
  'An unknown:name[with brackets] too.',
  '::leaf',
  'a:b_c_ and x:y-z',
])('%j stays text', async (text) => {
  expect(await bodyOf(text)).toEqual([['p', {}, text]]);
});

test.each([
  [':guilabel[Save]', ['span', {className: 'ui-label'}, 'Save']],
  [
    ':menu[A > B>C]',
    ['span', {className: 'ui-menu'}, 'A ', ['span', {className: 'ui-menu-arrow'}, '›'], ' B>C'],
  ],
  [':abbr[ETA]{title="arrival"}', ['abbr', {title: 'arrival'}, 'ETA']],
  [
    '<span class="badge" style="font-size: 2em">A</span>',
    ['span', {className: 'badge', style: {fontSize: '2em'}}, 'A'],
  ],
  ['[a](../b%20c.mdx#é)', ['a', {href: '/b%20c/#%C3%A9'}, 'a']],
  ['a_b@example.com', ['a', {href: 'mailto:a_b@example.com'}, 'a_b@example.com']],
  ['[a](/index.mdx)', ['a', {href: '/'}, 'a']],
  ['$$\\nosuch$$', ['span', {}, ['code', {}, '\\nosuch']]],
])('inline %s', async (text, element) => {
  const others = {'docs/b c.mdx': '# B', 'docs/index.mdx': '# Home'};
  expect(await bodyOf(text, others)).toEqual([['p', {}, element]]);
});

test.each([
  ['## Depth {#deep}', '## Depth {/* #deep */}'],
  ['## Depth <!-- #deep -->', '## Depth {/* #deep */}'],
  ['<!-- Not */ this\n\n:::note A -->\n\nA <!-- nor this --> B', 'A  B'],
  [':::info Mind *this*\nText\n:::', ':::info[Mind *this*]\nText\n:::'],
  [
    '- :::tip[A]\n  B\n  :::\n\n  :::tip 1. A\n  B\n  :::',
    '- :::tip[A]\n  B\n  :::\n\n  :::tip[1. A]\n  B\n  :::',
  ],
  [':::success\nText\n:::', ':::tip\nText\n:::'],
  [
    '<details>\n<summary>A</summary>\nText\n</details>',
    '<details>\n<summary>A</summary>\n\nText\n\n</details>',
  ],
  [
    '<details><summary>A</summary>\n\nText\n\n</details>',
    '<Details summary="A">\nText\n</Details>',
  ],
  ['import Box from \'@theme/Admonition\';\n\n<Box type="tip">\nText\n</Box>', ':::tip\nText\n:::'],
  ['import Link from \'@docusaurus/Link\';\n\n<Link to="./page.mdx">A</Link>', '[A](./page)'],
])('%j is the same as %j', async (text, same) => {
  const trimmed = async (source) => JSON.stringify(await bodyOf(source)).replaceAll('\\n', '');
  expect(await trimmed(text)).toBe(await trimmed(same));
});

test.each([
  ['`<!-- a -->`', '<!-- a -->'],
  ['````md\n```\n## A {#a}\n:::note A\n<!-- a -->\n````', '## A {#a}\\n:::note A\\n<!-- a -->'],
  ['1. ```xml\n   <!-- a -->\n   ```', '<!-- a -->'],
  ['## A \\{#a}', 'A {#a}'],
  ['<Api signature="a <!-- b -->" />', 'a <!-- b -->'],
])('%j stays as it is written', async (text, shown) => {
  expect(JSON.stringify(await bodyOf(text))).toContain(shown);
});

test('icons draw under their old names, and an unknown one is an empty square', async () => {
  const drawing = async (name) => (await bodyOf(`:icon[${name}]`))[0][2][2][1].d;
  expect(await drawing('fa-cog')).toBe(await drawing('fa-gear'));
  expect(await drawing('fa-constructor')).toBe(await drawing('fa-square-o'));
  const names = [
    'fa-square-o',
    'fa-star',
    'fa-star-o',
    'fa-pencil-square-o',
    'fa-github',
    'oi-view-pivot',
  ];
  expect(new Set(await Promise.all(names.map(drawing))).size).toBe(names.length);
});

test('given ids are kept, and generated ones avoid them', async () => {
  const page = await compile(
    '# Top {/* #Up */}\n\n## Depth\n\n## `a<b` {/* #depth */}\n\n:::exercise\nGo.\n:::',
  );
  expect(page.anchors).toEqual(['Up', 'depth', 'depth-1', 'exercise-1']);
  expect(page.title).toBe('Top');
  expect(tocOf(page.body).map(({id, value}) => [id, value])).toEqual([
    ['depth-1', 'Depth'],
    ['depth', '<code>a&lt;b</code>'],
  ]);
});

test('the description is the start of the first paragraph', async () => {
  const sentence = `Click Save ${'again and '.repeat(6)}again.`;
  const page = await compile(
    `# A\n\n:::note\nNo.\n:::\n\n${`${sentence.replace('Save', ':guilabel[Save]')} `.repeat(3)}`,
  );
  expect(page.description).toBe(`${sentence} ${sentence}`);
});

test.each([
  ['# A\n\n<Anchor id="x" />\n\n{/* soon */}', true],
  ['# A\n\nWords.', false],
])('%j with a toctree shows its children: %s', async (text, isShown) => {
  const {components} = await compile(`---\ntoctree: [b]\n---\n\n${text}`);
  expect(components.includes('Toctree')).toBe(isShown);
});

test('rows get a body, and cells hold no stray paragraph', async () => {
  expect(
    await bodyOf('<table>\n  <tr>\n    <td colspan={2}>a</td> <td>b</td>\n  </tr>\n</table>'),
  ).toEqual([['table', {}, ['tbody', {}, ['tr', {}, ['td', {colSpan: 2}, 'a'], ['td', {}, 'b']]]]]);
});

test('a footnote that nothing refers to is kept', async () => {
  expect(JSON.stringify(await bodyOf('[^a]: Kept.'))).toContain('Kept.');
});

test('a diagram carries no link, and bad DOT shows as code', async () => {
  const drawn = JSON.stringify(
    await bodyOf('```graphviz\ndigraph { quay [URL="javascript:go()"] }\n```'),
  );
  expect(drawn).toMatch(/"Diagram".*"svg".*"quay"/);
  expect(drawn).not.toContain('javascript');
  expect(await bodyOf('```graphviz\ndigraph {\n```')).toEqual([
    ['CodeBlock', {language: 'graphviz'}, 'digraph {\n'],
  ]);
});

describe('pictures and downloads', () => {
  test('are named by content, and keep their size, text and extension', async () => {
    const files = {'docs/a/b c.svg': SVG, 'docs/a/notes.txt': 'Notes'};
    const {body, media} = await compile('![The "A" & B](./b%20c.svg) [notes](notes.txt)', files);
    const [picture, download] = Object.keys(media);
    expect(picture).toMatch(/^b-c-\w{16}\.svg$/);
    expect(download).toMatch(/^notes-\w{16}\.txt$/);
    expect(body[0].slice(2)).toEqual([
      ['img', {alt: 'The "A" & B', file: picture, width: 30, height: 20}],
      ' ',
      ['a', {file: download, download: 'notes.txt'}, 'notes'],
    ]);
  });

  test('include the files of a video', async () => {
    const files = {'docs/a/a.webm': 'film', 'docs/a/b.svg': SVG};
    const {body, media} = await compile('<video src="./a.webm" poster="./b.svg" />', files);
    const [src, poster] = Object.keys(media);
    expect(Object.values(media)).toEqual(Object.keys(files));
    expect(body[0][1].$files).toEqual({src, poster});
  });

  test('<Picture> sizes and places its image', async () => {
    const text = '<Picture width="50%" scale={50} align="left">![](./b.svg)</Picture>';
    expect(await bodyOf(text, {'docs/a/b.svg': SVG})).toMatchObject([
      ['p', {className: 'picture picture-left'}, ['img', {style: {width: '25%'}}]],
    ]);
  });

  test('are never read from outside the content folder', async () => {
    const folder = folderWith({
      'private.txt': 'private',
      'site/docs/a.mdx':
        '[a](../../private.txt) ![b](./link.txt)\n\n```text file="./link.txt"\n```',
    });
    symlinkSync(path.join(folder, 'private.txt'), path.join(folder, 'site/docs/link.txt'));
    const {body, media} = await new PageStore(path.join(folder, 'site')).get('a');
    expect(body.at(-1)).toEqual(['CodeBlock', {language: 'text'}]);
    expect(media).toEqual({});
  });
});

test.each([
  ['a <= b', 'mdx-syntax'],
  ['<Cards>\n\nnever closed', 'mdx-syntax'],
  ['{process.exit()}', 'javascript'],
  ['<Api signature={process.exit()} />', 'javascript'],
  ['<div {...props} />', 'javascript'],
  ["import fs from 'node:fs';", 'javascript'],
  [':::notes\nA\n:::', 'unknown-directive'],
  ['<Tab />', 'unknown-component'],
  ['<Formula html="<b>" />', 'unknown-component'],
  ['<div dangerouslySetInnerHTML={{__html: "<b>"}} />', 'html-element'],
  ['<$Tab />', 'unknown-component'],
  ['<div $files={{style: "a"}} />', 'html-element'],
  ['<TOCInline toc={[{value: "<b>", id: "a", level: 2}]} />', 'invalid-prop'],
  ['<Video />', 'invalid-prop'],
  ['<hr>words</hr>', 'html-element'],
  ['<Tabs><TabItem value="a" /><TabItem value="a" /></Tabs>', 'component-nesting'],
  ['<TabItem value="a" />', 'component-nesting'],
])('%j is fatal as %s, and leaves no body', async (text, rule) => {
  const {problems, body} = await compile(`# Title\n\n${text}\n`);
  expect(problems).toMatchObject([{file: 'docs/a/page.mdx', line: 3, rule, isFatal: true}]);
  expect(body).toEqual([]);
});
