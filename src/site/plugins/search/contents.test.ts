import {expect, test} from 'vitest';
import {folderWith} from '../../../../tests/support/folders.ts';
import {PageStore} from '../../../content/analysis/store.ts';
import {contentsOf} from './contents.ts';

const folder = folderWith({
  'docs/port.mdx': '---\nnosearch: true\ntoctree: [port/boats]\n---\n\n# Port\n',
  'docs/port/boats.mdx': `---\ntoctree: [api]\n---\n\n# Boats\n
See [the code](./api.mdx), [the code](./api.mdx) and [mooring](./api.mdx#moor).\n`,
  'docs/port/api.mdx': `---
keywords: [sdk]
---

# Boat API

Give the :abbr[ETA]{title="estimated time of arrival"} to the **har**bour
master. :icon[fa-cog]

| Left | Right |
| --- | --- |

## The \`Boat\` class {/* #boat */}

<Api kind="method" id="moor" signature="moor(berth)">
  Ties up.

  <Api signature="force">In a storm.</Api>
</Api>

\`\`\`python
boat.moor(7)
\`\`\`
`,
  'docs/hidden.mdx': '---\nnosearch: true\n---\n\n# Hidden\n',
});
const {areas, documents} = contentsOf(await new PageStore(folder, folderWith()).all(), 'en');
const api = documents.find(({address}) => address === '/port/api/');

test('nosearch pages stay out, and so does an area that has no others', () => {
  expect(documents.map(({title}) => title).sort()).toEqual(['Boat API', 'Boats']);
  expect(areas).toEqual([{id: 'port', title: 'Port', address: '/port/'}]);
});

test('a page knows its place, its keywords, its abbreviations and what links call it', () => {
  expect(api).toMatchObject({
    area: 'port',
    keywords: ['sdk'],
    place: ['Port', 'Boats'],
    abbreviations: [['ETA', 'estimated time of arrival']],
    linkTexts: ['the code', 'mooring'],
  });
});

test('a page is cut at each heading and signature that can be linked to', () => {
  expect(api.sections).toEqual([
    {text: 'Give the ETA to the harbour master. Left Right'},
    {id: 'boat', heading: 'The Boat class', text: ''},
    {
      id: 'moor',
      heading: 'moor(berth)',
      names: ['moor'],
      text: 'Ties up. force In a storm. boat.moor(7)',
    },
  ]);
});
