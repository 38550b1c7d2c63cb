import fc from 'fast-check';
import {expect, it} from 'vitest';
import {PNG} from '../../../tests/support/checks.ts';
import {folderWith, writeFiles} from '../../../tests/support/folders.ts';
import {runs} from '../../../tests/support/fuzz.ts';
import {PageStore} from '../analysis/store.ts';
import {problemsOf} from './check.ts';

/** Right and wrong pieces of a page, to be put together in any order. */
const PIECES = [
  ...[
    'text',
    '## Part',
    '## Part {/* #a */}',
    '- ',
    '> ',
    '*',
    '`',
    '|',
    '$$',
    '\\',
    '{',
    '<',
    '[^1]',
  ],
  ...['[a](#a)', '[a](#part)', '[a](#exercise-1)', '[a][b]', '[b]: ./a.png', '[c](./gone.mdx)'],
  ...['![a](./a.png)', '![a](./A.png)', '![a][b]', '![<Anchor id="a" />](./a.png)', '[^1]: Note'],
  ...[':kbd[A]', ':icon[<Anchor id="a" />]', ':::note\nText\n:::', ':::exercise\n:::', ':::x\n:::'],
  ...['<Anchor id="a" />', '<b id="a">A</b>', '<br />', '<img src="./a.png" />', '<X />', '<>A</>'],
  ...['<Anchor id="b">[a](./gone.mdx)<Anchor id="a" /></Anchor>', '{1}', '{a}', '{/* a */}'],
  ...['<TabItem value="a" />', '<TabItem value="b">B</TabItem>', '\u00a0', '[a](#fn-1)'],
  ...[
    '<!-- a -->',
    '<!--',
    '## B {#b}',
    ':::note A',
    '<details><summary>A</summary>',
    '</details>',
  ],
  ...['<Toctree />', '```py file="./a.png"\n```', '```py file="./gone.py"\n```'],
];
const WRAPPERS = [
  ['', ''],
  ['<div>', '</div>'],
  ['<Tabs><TabItem value="a">', '</TabItem></Tabs>'],
  ['<Cards>\n<Card>', '</Card>\n</Cards>'],
  ['<Tabs>', '</Tabs>'],
  ['<Field name="a">', '</Field>'],
  ['::::tip', '::::'],
];

const gap = fc.constantFrom('', ' ', '\n', '\n\n', '\n\n');
const run = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), gap), {maxLength: 3})
  .map((parts) => parts.flat().join(''));
const block = fc
  .tuple(fc.constantFrom(...WRAPPERS), gap, run)
  .map(([[open, close], space, inside]) => [open, inside, close].join(space));

const elementsIn = (nodes) =>
  nodes.flatMap((node) => (typeof node === 'string' ? [] : [node, ...elementsIn(node.slice(2))]));

it('passes only pages whose links and pictures lead somewhere, and never throws', async () => {
  const folder = folderWith({'docs/a.png': PNG});
  const store = new PageStore(folder);
  let passed = 0;
  const agrees = async (blocks) => {
    writeFiles(folder, {'docs/index.mdx': `# Title\n\n${blocks.join('\n\n')}\n`});
    const survey = await store.survey();
    const {pages} = survey;
    if (problemsOf(survey).some(({severity}) => severity === 'error')) return;
    passed++;
    const elements = elementsIn(pages.get('index').body);
    const anchors = elements.map(([, {id}]) => `#${id}`);
    for (const [name, {href, file}] of elements) {
      if (href) expect(anchors).toContain(href);
      if (name === 'img') expect(pages.get('index').media[file]).toBe('docs/a.png');
    }
  };
  await fc.assert(
    fc.asyncProperty(fc.array(block, {minLength: 1, maxLength: 2}), agrees),
    runs(1000),
  );
  expect(passed).toBeGreaterThan(100);
});
