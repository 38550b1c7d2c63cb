import {existsSync, mkdirSync, readFileSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {beforeAll, expect, test} from 'vitest';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {PNG} from './support/checks.ts';
import {ROOT} from './support/cli.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {serve} from './support/server.ts';
import {buildSite} from './support/sites.ts';

const CONFIG = `export default {
  title: 'Harbour', url: 'https://harbour.example', baseUrl: '/',
  future: {v4: true, faster: true, experimental_vcs: false}, presets: ['odoo-docs'],
};`;

const content = path.join(folderWith(), 'site');
writeFiles(content, {
  'docusaurus.config.js': CONFIG,
  'src/components/Counter.js': `import {useState} from 'react';
export default function Counter({from}) {
  const [count, setCount] = useState(from);
  return <button onClick={() => setCount(count + 1)}>Boats: {count}</button>;
}`,
  'src/pages/about.md': '# About\n\n:::tip\nAsk.\n:::\n\n```js\nlet a;\n```\n',
  'static/img/buoy.png': PNG,
  'docs/welcome.md': `---
slug: /
sidebar_position: 1
tags: [moorings]
keywords: [quay]
image: /img/buoy.png
---
import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';

# Welcome <!-- Say hello -->

:::info Before you moor
Read [the tides](./guide/tides#high) and [about us](/about).
:::

<Tabs>
  <TabItem value="sail">By sail</TabItem>
  <TabItem value="motor" default>By motor</TabItem>
</Tabs>

<details>
<summary>Fees</summary>
Ten a night.
</details>

![Buoy](/img/buoy.png)

\`\`\`js
// highlight-next-line
moor();
\`\`\`
`,
  'docs/01-guide/_category_.json':
    '{"label": "Guide", "position": 2, "link": {"type": "generated-index"}}',
  'docs/01-guide/1-tides.md':
    '# Tides\n\nTwice a day.\n\n## High water {#high}\n\n```mermaid\ngraph LR; Ebb-->Flood\n```\n',
  'docs/01-guide/_depth.mdx': '## Depth\n\nThe berth is {props.metres} metres deep.\n',
  'docs/01-guide/2-berths/index.mdx': `---
boats: 3
---
import Counter from '@site/src/components/Counter';
import Depth from '../_depth.mdx';
export const Loud = ({children}) => <b>{children}!</b>;

# Berths

:::note
Press :guilabel[<Loud>Count</Loud>] for {6 * 7}: <Counter from={frontMatter.boats} />
:::

<Depth metres={4} />

\`\`\`mdx-code-block
<DocCardList />
\`\`\`
`,
  'docs/01-guide/2-berths/north.md': '# North quay\n\nSheltered.\n',
  'docs/soon.md': '---\ndraft: true\n---\n# Soon\n',
  'docs/quiet.md': '---\nunlisted: true\n---\n# Quiet\n',
});
// As if the package were installed, with its dependencies above it.
symlinkSync(path.join(ROOT, 'node_modules'), path.join(content, '../node_modules'), 'junction');
mkdirSync(path.join(content, 'node_modules'));
symlinkSync(ROOT, path.join(content, 'node_modules/odoo-docs'), 'junction');

let site, url;
const read = (file) => readFileSync(path.join(site, file), 'utf8');
beforeAll(async () => {
  site = await buildSite(content, ['--config', path.join(content, 'docusaurus.config.js')]);
  url = await serve(site);
});

test('the pages follow one another in the order, and at the addresses, that Docusaurus gives', async () => {
  const page = await openPage(url, {javaScriptEnabled: false});
  const addresses = [];
  const next = page.locator('.pagination-nav__link--next');
  while (await next.count()) {
    await next.click();
    addresses.push(new URL(page.url()).pathname);
  }
  expect(addresses).toEqual([
    '/category/guide/',
    '/guide/tides/',
    '/guide/berths/',
    '/guide/berths/north/',
  ]);
  expect(read('01-guide/1-tides/index.html')).toContain('url=/guide/tides/');
  expect(read('category/guide/index.html')).toContain('Twice a day.');
});

test("Docusaurus's Markdown and front matter work, and no diagram's script is loaded", async () => {
  const page = await newPage();
  let scriptBytes = 0;
  page.on('response', async (response) => {
    if (response.url().endsWith('.js'))
      scriptBytes = Math.max(scriptBytes, (await response.body()).length);
  });
  await page.goto(url);
  await hydrated(page);
  expect(await page.textContent('h1')).toBe('Welcome');
  expect(await page.textContent('.theme-admonition-info')).toBe(
    'Before you moorRead the tides and about us.',
  );
  expect(await page.getByRole('tab', {selected: true}).textContent()).toBe('motor');
  expect(await page.textContent('article details > summary')).toBe('Fees');
  expect(await page.innerText('.theme-code-block-highlighted-line')).toContain('moor();');
  expect(await page.getAttribute('meta[name=keywords]', 'content')).toBe('quay');
  expect(await page.getAttribute('meta[property="og:image"]', 'content')).toMatch(
    /^https:.*buoy-\w+\.png$/,
  );
  expect(scriptBytes).toBeLessThan(700_000);
  await page.getByRole('link', {name: 'moorings'}).click();
  await page.getByRole('heading', {name: /tagged with "moorings"/}).waitFor();
});

test('a Mermaid diagram is drawn', async () => {
  const page = await openPage(`${url}guide/tides/`);
  expect(await page.textContent('.docusaurus-mermaid-container svg')).toContain('Flood');
});

test("a page runs its own code and a partial's, beside our directives", async () => {
  const page = await openPage(`${url}guide/berths/`);
  await page.getByRole('button', {name: 'Boats: 3'}).click();
  expect(await page.textContent('.theme-admonition p:last-child')).toBe(
    'Press Count! for 42: Boats: 4',
  );
  expect(await page.textContent('article')).toMatch(/is 4 metres deep\..*North quay.*Sheltered\./);
  expect(await page.getByRole('navigation', {name: 'On this page'}).textContent()).toContain(
    'Depth',
  );
  expect(read('guide/berths.md')).toMatch(/## Depth.*- \[North quay\]/s);
});

test('a draft is left out, and an unlisted page is only there for those who know it', () => {
  expect(existsSync(path.join(site, 'soon'))).toBe(false);
  expect(read('quiet/index.html')).toMatch(/noindex.*Unlisted page/s);
  expect(read('llms.txt') + read('sitemap.xml') + read('index.html')).not.toMatch(/quiet/i);
});

test('Markdown in src/pages has admonitions and highlighted code', () => {
  expect(read('about/index.html')).toMatch(/theme-admonition-tip.*token keyword/s);
});
