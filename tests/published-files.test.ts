import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {gzipSync} from 'node:zlib';
import {fromHtml} from 'hast-util-from-html';
import {select} from 'hast-util-select';
import {fromMarkdown} from 'mdast-util-from-markdown';
import {visit} from 'unist-util-visit';
import {beforeAll, describe, expect, test} from 'vitest';
import {addressOf} from '../src/content/addresses.ts';
import {listPageIds} from '../src/content/pages.ts';
import {hydrated, newPage, openPage} from './support/browser.ts';
import {ROOT} from './support/cli.ts';
import {folderWith} from './support/folders.ts';
import {serve} from './support/server.ts';
import {buildSite, manualSite} from './support/sites.ts';

const read = (folder, file) => readFileSync(path.join(folder, file), 'utf8');

describe('a first visit to the manual', () => {
  async function downloadsFor(address) {
    const page = await newPage();
    const responses = [];
    page.on('response', (response) => responses.push(response));
    await page.goto((await serve(await manualSite())) + address);
    await hydrated(page);
    await page.waitForLoadState('networkidle');
    const counted = responses.filter((response) => response.request().resourceType() !== 'image');
    const bodies = await Promise.all(counted.map((response) => response.body()));
    return {page, kB: bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000};
  }

  // The navigation of a 950-page site adds under 20 kB, and its ordinary pages must stay under 270.
  test.each([
    ['a page of prose', 'applications/productivity/sign/', 250],
    ['a long page with code', 'developer/reference/backend/orm/', 305],
  ])('downloads %s within its budget, gzipped', async (_, address, budget) => {
    expect((await downloadsFor(address)).kB).toBeLessThan(budget);
  });

  test("downloads each page's address once, so that a large site stays light", async () => {
    const folder = path.join(await manualSite(), 'assets/js');
    const scripts = readdirSync(folder).map((name) => read(folder, name));
    const named = scripts.filter((script) => script.includes('picking_methods/cluster'));
    // The general index, which only its own page loads, may name it too.
    expect(
      named
        .filter((script) => !script.includes('"groups"'))
        .join()
        .split('picking_methods/cluster'),
    ).toHaveLength(2);
  });

  test('fetches no page ahead of time', async () => {
    const {page} = await downloadsFor('developer/');
    expect(await page.locator('link[rel=prefetch]').count()).toBe(0);
  });

  test('does not download the paths of the sources', async () => {
    const site = await manualSite();
    const [main] = /assets\/js\/main\.\w+\.js/.exec(read(site, 'index.html'));
    expect(read(site, main)).not.toContain('upgrade.mdx');
  });
});

test('every link in the Markdown of the manual and in its llms.txt leads to a file', async () => {
  const site = await manualSite();
  const targets = new Set();
  for (const file of ['llms.txt', ...listPageIds(ROOT).map((id) => `${id}.md`)]) {
    visit(fromMarkdown(read(site, file)), ['link', 'image'], ({url}) => {
      if (!/^(https?|mailto):/.test(url)) targets.add(decodeURI(url.split('#')[0]));
    });
  }
  expect(targets).toContain('/administration/upgrade.md');
  expect([...targets].filter((file) => !existsSync(path.join(site, file)))).toEqual([]);
});

describe('an import that is published under a path', () => {
  const URL = 'https://example.com/docs/';
  const credit = {copyright: '© Acme <Boats>', licence: {name: 'Own terms', url: '/terms.txt'}};
  let folder, site;
  beforeAll(async () => {
    folder = await buildSite(
      folderWith({
        'odoo-docs.json': JSON.stringify({url: URL, editUrl: 'https://example.com/edit'}),
        'odoo-docs.lock.json': JSON.stringify({format: 1, language: 'en', credit, files: {}}),
        'static/terms.txt': 'Be kind.',
        'docs/index.mdx': '---\ntoctree: [boats]\n---\n# Home\n\n<Toctree />',
        'docs/boats.mdx': '---\ntoctree: [boats/sails, boats/oars]\n---\n# Boats',
        'docs/boats/sails.mdx': '# Sails\n\nQuieter than\n[oars](./oars.mdx).',
        'docs/boats/oars.mdx': '# Oars',
      }),
    );
    site = await serve(folder, '/docs/');
  });

  test.each([
    ['index', 'Home: Boats'],
    ['boats', 'Boats: Sails, Oars'],
    ['boats/sails', 'Quieter than oars.'],
    ['boats/oars', 'Odoo documentation › Oars'],
  ])('describes %s, and gives its address', (id, description) => {
    const html = fromHtml(read(folder, `${addressOf(id)}index.html`));
    const address = URL + addressOf(id).slice(1);
    expect(select('meta[name=description]', html).properties.content).toBe(description);
    expect(select('link[rel=canonical]', html).properties.href).toBe(address);
    expect(read(folder, 'sitemap.xml')).toContain(`<loc>${address}</loc>`);
    expect(read(folder, 'llms.txt')).toContain(`(${URL}${id}.md)`);
  });

  test('links its Markdown to the published site', () => {
    expect(read(folder, 'boats/sails.md')).toBe(
      `# Sails\n\nQuieter than [oars](${URL}boats/oars/).\n`,
    );
  });

  test('credits its source, and links to where a page is edited', async () => {
    const page = await openPage(`${site}boats/sails/`);
    const hrefOf = (name) => page.getByRole('link', {name}).getAttribute('href');
    expect(await page.getByRole('contentinfo').innerText()).toContain('© Acme <Boats>');
    expect(await hrefOf('Own terms')).toBe('/docs/terms.txt');
    expect(await hrefOf('Edit this page')).toBe('https://example.com/edit/docs/boats/sails.mdx');
  });

  test('credits its icons', async () => {
    const page = await openPage(site);
    const href = await page.getByRole('link', {name: 'third-party.txt'}).getAttribute('href');
    expect(await (await fetch(site.replace('/docs/', href))).text()).toMatch(
      /Font Awesome.*CC BY 4/s,
    );
  });

  test('lists its sections once on the home page', async () => {
    const page = await openPage(site);
    expect(await page.getByRole('main').getByRole('link').allInnerTexts()).toEqual([
      ...['Boats', 'Sails', 'Oars'],
      'Edit this page',
      'Print section',
    ]);
  });

  test('suggests pages below the path', async () => {
    const page = await openPage(`${site}boats/sail/`);
    expect(await page.locator('main ol a').first().getAttribute('href')).toBe('/docs/boats/sails/');
  });
});
