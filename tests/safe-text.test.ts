import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {runInNewContext} from 'node:vm';
import fc from 'fast-check';
import {fromHtml} from 'hast-util-from-html';
import {select, selectAll} from 'hast-util-select';
import {toString} from 'hast-util-to-string';
import {fromMarkdown} from 'mdast-util-from-markdown';
import {toString as textOf} from 'mdast-util-to-string';
import {visit} from 'unist-util-visit';
import {beforeAll, describe, expect, test} from 'vitest';
import {portableName} from '../src/content/addresses.ts';
import {openPage} from './support/browser.ts';
import {odooDocs} from './support/cli.ts';
import {folderWith} from './support/folders.ts';
import {runs} from './support/fuzz.ts';
import {serve} from './support/server.ts';
import {buildSite} from './support/sites.ts';

const ORIGIN = 'https://example.com';
const MARKUP = [
  '</script><script>injected()</script>',
  '</title><img src=x onerror=injected()>',
  '"><injected>',
  "'+injected()+'",
  '`${injected()}`',
  '<!--<script>',
  ']]><injected>',
  '](javascript:injected())',
  '##[error]',
  ...['&amp;', '&#39;', 'r&d', "l'achat", '\\', '$&', '$`', '%s', '{x}', '*', 'é', '文', '+', ';'],
];
const hostile = fc
  .array(fc.constantFrom(...MARKUP), {minLength: 1, maxLength: 3})
  .map((parts) => `a ${parts.join('')} z`);
const texts = fc.record({title: hostile, label: hostile, description: hostile, name: hostile});
const pages = [
  ...MARKUP.map((text) => `a ${text} z`).map((a) => ({
    title: a,
    label: a,
    description: a,
    name: a,
  })),
  ...fc.sample(texts, runs(15)),
].map((page, index) => ({...page, id: `${index}-${portableName(page.name).replaceAll('/', '-')}`}));
const SITE_TITLE = MARKUP.join(' ');

const literal = (text) => text.replace(/[^\w ]/gu, (mark) => `&#${mark.codePointAt(0)};`);
const pageFile = (frontMatter, body) => `---\n${JSON.stringify(frontMatter)}\n---\n\n${body}\n`;
const pathOf = (url) => decodeURI(new URL(url, ORIGIN).pathname);

let site;
const read = (...parts) => readFileSync(path.join(site, ...parts), 'utf8');
beforeAll(async () => {
  const files = pages.map(({id, title, label, description}) => [
    `docs/guide/${id}.mdx`,
    pageFile({description, sidebar_label: label}, `# ${literal(title)}\n\n## ${literal(label)}`),
  ]);
  const toctree = pages.map(({id}) => `guide/${id}`);
  site = await buildSite(
    folderWith({
      ...Object.fromEntries(files),
      'docs/guide.mdx': pageFile({toctree}, '# Guide'),
      'odoo-docs.json': JSON.stringify({title: SITE_TITLE, url: ORIGIN}),
    }),
  );
});

describe.each(pages)('the page $id', ({id, title, label, description}) => {
  const address = `/guide/${id}/`;

  test('keeps its text in the head, the trail and the body', () => {
    const html = fromHtml(read(address, 'index.html'));
    const contentOf = (selector) => select(`meta[${selector}]`, html).properties.content;
    expect(toString(select('title', html))).toBe(`${title} | ${SITE_TITLE}`);
    expect(contentOf('property="og:title"')).toBe(`${title} | ${SITE_TITLE}`);
    expect(contentOf('name=description')).toBe(description);
    expect(pathOf(select('link[rel=canonical]', html).properties.href)).toBe(address);
    expect(toString(select('h1', html))).toBe(title);
    expect(toString(select('.menu [aria-current=page]', html))).toBe(label);
    const trail = JSON.parse(toString(select('script[type="application/ld+json"]', html)));
    expect(trail.itemListElement.at(-1).name).toBe(label);
  });

  test('is reached from its old address, with and without scripts', () => {
    const html = fromHtml(read(`guide/${id}.html/index.html`));
    const location = {search: '', hash: ''};
    runInNewContext(toString(select('script', html)), {window: {location}});
    expect(pathOf(location.href)).toBe(address);
    expect(pathOf(select('[http-equiv]', html).properties.content.slice(7))).toBe(address);
  });
});

test('no page has gained an element, a handler or a script', () => {
  const files = readdirSync(site, {recursive: true}).filter((file) =>
    /(^|\/)index\.html$/.test(file),
  );
  expect(files.length).toBeGreaterThan(2 * pages.length);
  for (const file of files.filter((name) => !name.endsWith('.html/index.html'))) {
    const html = fromHtml(read(file));
    expect(selectAll('injected, [onerror], [href^=javascript]', html), file).toEqual([]);
    expect(selectAll('script:not([type])', html).map(toString).join(), file).not.toMatch(
      /injected/,
    );
  }
});

test('the sitemap has every address', () => {
  const listed = selectAll('loc', fromHtml(read('sitemap.xml'))).map((loc) =>
    pathOf(toString(loc)),
  );
  expect(listed).toEqual(expect.arrayContaining(pages.map(({id}) => `/guide/${id}/`)));
});

test('llms.txt and the Markdown hold the same text, and no markup of it', () => {
  const found = (file, type) => {
    const nodes = [];
    visit(fromMarkdown(read(file)), type, (node) => void nodes.push(node));
    return nodes;
  };
  expect(found('llms.txt', 'html')).toEqual([]);
  expect(found('llms.txt', 'listItem').slice(1).map(textOf)).toEqual(
    pages.map(({title, description}) => `${title}: ${description}`),
  );
  const files = found('llms.txt', 'link').map(({url}) => decodeURIComponent(new URL(url).pathname));
  expect(files.slice(1).map((file) => found(file, 'heading').map(textOf))).toEqual(
    pages.map(({title, label}) => [title, label]),
  );
});

test('a browser goes from page to page, and runs none of it', async () => {
  const page = await openPage(`${await serve(site)}guide/`);
  for (const [index, {title}] of pages.slice(0, MARKUP.length).entries()) {
    await page
      .locator('.theme-doc-sidebar-menu a')
      .nth(index + 1)
      .click();
    await expect.poll(() => page.textContent('h1'), {timeout: 30_000}).toBe(title);
  }
  expect(page.errors).toEqual([]);
});

test.each(['check', 'build', 'move'])('%s gives a CI runner no command of a page', async (name) => {
  const cwd = folderWith({
    'docs/index.mdx': '# Home\n\n[a](<./##[error]\x1b[2J.mdx>)\n\n![b](<./\x1b[2J.png>)\n',
    'docs/a\n::error::##[error].mdx': '# A\n',
  });
  const args = name === 'move' ? ['##[error]\x1b[2J\n::error::a', 'b'] : [];
  const {code, output} = await odooDocs([name, ...args], {cwd});
  expect(code).not.toBe(0);
  expect(output).toContain('## [error]');
  expect(output).not.toMatch(/##\[|^\s*::|[^\n\P{Cc}]/mu);
});
