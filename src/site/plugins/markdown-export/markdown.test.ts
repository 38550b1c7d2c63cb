import {expect, test} from 'vitest';
import {folderWith} from '../../../../tests/support/folders.ts';
import {PageStore} from '../../../content/analysis/store.ts';
import {llmsTextOf} from './llms.ts';
import {markdownOf} from './markdown.ts';

const SITE = 'https://example.com/docs/';
const ADDRESSES = {siteUrl: SITE, mediaUrl: `${SITE}media/`};

const compile = (files) => new PageStore(folderWith(files), folderWith()).all();

async function exported(source, files = {}) {
  const pages = await compile({'docs/page.mdx': `# Title\n\n${source}\n`, ...files});
  expect(pages.get('page').problems).toEqual([]);
  return markdownOf(pages.get('page'), pages, ADDRESSES).replace('# Title\n\n', '').trimEnd();
}

test.each([
  'Some *soft*, **loud**, ~~struck~~ and `literal` words.',
  '- one\n  - nested\n- two',
  '3. three\n4. four',
  '| Berth | Depth |\n| - | -: |\n| A \\| B | 4 |',
  '```python\nif a < b:\n\n    pass\n```',
  'The gap is $$a < b$$.',
  "$$\n\\frac{1}{2} \\& \\text{it's}\n$$",
  'Not \\*emphasis\\*, and not a \\<tag>.',
  'H<sub>2</sub>O',
])('leaves plain Markdown as it is: %j', async (source) => {
  expect(await exported(source)).toBe(source);
});

test.each([
  ['Open :menu[A > B], click :icon[fa-cog] :guilabel[Save].', 'Open **A › B**, click **Save**.'],
  ['## Fees {/* #cost */}\n\n<Anchor id="x" />', '## Fees'],
  [':::tip[The **north** gate]\nSlow.\n:::', '> [!TIP]\n>\n> **The north gate**\n>\n> Slow.'],
  [':::spoiler[Solution]\nBerth A.\n:::', '**Solution**\n\nBerth A.'],
  [
    '<Tabs>\n<TabItem value="a" label="Sail">Up.</TabItem>\n<TabItem value="b">On.</TabItem>\n</Tabs>',
    '**Sail**\n\nUp.\n\n**b**\n\nOn.',
  ],
  ['<Api kind="method" signature="fits()">Tells.</Api>', 'method **`fits()`**\n\nTells.'],
  ['<div className="bad-example">\nRush.\n</div>', '✗\n\nRush.'],
  ['<Video vimeo="12" title="Knots" />', '[Knots](https://vimeo.com/12)'],
  [
    `<table>
      <tr><td rowSpan={2}>A</td><td colSpan={2}>B</td></tr>
      <tr>
        <td>C</td>
        <td>
          - D
          - E
        </td>
      </tr>
    </table>`,
    '| | | |\n| - | - | - |\n| A | B | |\n| | C | • D<br>• E |',
  ],
])('gives a plain form to %j', async (source, expected) => {
  expect(await exported(source)).toBe(expected);
});

test('leads links to the site, and embeds files', async () => {
  const source = '[a](./café.mdx#top) [b](#title) [c](./x.csv)\n\n```csv file="./x.csv"\n```';
  const markdown = await exported(source, {'docs/café.mdx': '# Top', 'docs/x.csv': 'a,b\n'});
  expect(markdown.replace(/x-\w+\.csv/, 'x.csv')).toBe(
    `[a](${SITE}caf%C3%A9/#top) [b](${SITE}page/#title) [c](${SITE}media/x.csv)\n\n` +
      '```csv\na,b\n```',
  );
});

const SMALL_SITE = {
  'docs/index.mdx': '---\ndescription: All about boats.\ntoctree: [boats]\n---\n# Home',
  'docs/boats.mdx': '---\ntoctree: [boats/z, boats/a b]\n---\n# Boats',
  'docs/boats/z.mdx': '# Sails\n\nHow to rig them.',
  'docs/boats/a b.mdx': '# Oars \\[old]',
};

test('lists the pages of a toctree', async () => {
  const pages = await compile(SMALL_SITE);
  expect(markdownOf(pages.get('index'), pages, ADDRESSES)).toBe(`# Home

- [Boats](${SITE}boats/)
  - [Sails](${SITE}boats/z/)
  - [Oars \\[old\\]](${SITE}boats/a%20b/)
`);
});

test('llms.txt lists every page in reading order', async () => {
  expect(llmsTextOf('Harbour', await compile(SMALL_SITE), SITE)).toBe(`# Harbour

> All about boats.

## Boats

- [Boats](${SITE}boats.md)
- [Sails](${SITE}boats/z.md): How to rig them.
- [Oars \\[old\\]](${SITE}boats/a%20b.md)

## Optional

- [Home](${SITE}index.md): All about boats.
`);
});
