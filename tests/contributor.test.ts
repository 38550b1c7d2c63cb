import {readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, it} from 'vitest';
import {hydrated, newPage} from './support/browser.ts';
import {commitAll, PNG, snapshotOf} from './support/checks.ts';
import {odooDocs} from './support/cli.ts';
import {folderWith, writeFiles} from './support/folders.ts';
import {serve} from './support/server.ts';
import {buildSite} from './support/sites.ts';

const HANDBOOK = {
  'docs/index.mdx': '---\ntoctree: [sales, marketing]\n---\n# Handbook\n',
  'docs/marketing.mdx': '---\ntoctree:\n  - marketing/events\n---\n# Marketing\n',
  'docs/marketing/events.mdx':
    '# Events\n\nEach visitor becomes a [lead](../sales/crm/leads.mdx).\n',
  'docs/sales.mdx': '---\ntoctree:\n  - sales/crm\n---\n# Sales\n',
  'docs/sales/crm.mdx': '---\ntoctree:\n  - crm/leads\n---\n# CRM\n',
  'docs/sales/crm/leads.mdx': '# Leads\n',
  'redirects/16.0.txt': 'crm/prospects.rst sales/crm/leads.rst\n',
};

/** As a Windows editor saves it. */
const leads = (label, picture) =>
  `\ufeff# Leads\r\n\r\n## Convert\r\n\r\nClick ${label}.\r\n\r\n![The form](./leads/${picture})\r\n`;

it('takes a contributor from an edit to a site on which the old addresses work', async () => {
  const folder = folderWith(HANDBOOK);
  const run = (...args) => odooDocs(args, {cwd: folder});
  const check = () => run('check', '--since', 'main', '--strict');
  await commitAll(folder);

  writeFiles(folder, {
    'docs/sales/crm/leads.mdx': leads(':guilabel:`Convert`', 'Form.png'),
    'docs/sales/crm/leads/form.png': PNG,
  });
  const first = await check();
  expect(first.code).toBe(1);
  expect(first.stdout).toMatch(/leads\.mdx:5:7: warning: .* write :guilabel\[Convert\]/);
  expect(first.stdout).toMatch(/leads\.mdx:7:1: error: .* write "\.\/leads\/form\.png"/);

  writeFiles(folder, {'docs/sales/crm/leads.mdx': leads(':guilabel[Convert]', 'form.png')});
  expect(await check()).toMatchObject({code: 0, output: 'Checked 6 pages: no problems.\n'});

  const before = snapshotOf(path.join(folder, 'docs'));
  const plan = await run('move', 'sales/crm', 'marketing/pipeline', '--dry-run');
  expect(plan.stdout.split('\n')).toEqual([
    'move docs/sales/crm.mdx → docs/marketing/pipeline.mdx',
    'move docs/sales/crm/leads.mdx → docs/marketing/pipeline/leads.mdx',
    'move docs/sales/crm/leads/form.png → docs/marketing/pipeline/leads/form.png',
    'edit docs/marketing.mdx:4: add - marketing/pipeline',
    'edit docs/marketing/events.mdx:3: ../sales/crm/leads.mdx → ./pipeline/leads.mdx',
    'edit docs/sales.mdx:2: add []',
    'edit docs/sales.mdx:3: remove - sales/crm',
    'edit docs/sales/crm.mdx:3: crm/leads → pipeline/leads',
    'edit redirects/16.0.txt:2: add sales/crm.mdx marketing/pipeline.mdx',
    'edit redirects/16.0.txt:2: add sales/crm/leads.mdx marketing/pipeline/leads.mdx',
    'This was a dry run: nothing has changed.',
    '',
  ]);
  expect(snapshotOf(path.join(folder, 'docs'))).toEqual(before);

  expect(await run('move', 'sales/crm', 'marketing/pipeline')).toMatchObject({
    code: 0,
    output:
      'sales/crm → marketing/pipeline: 2 pages and 1 other file moved, 5 files edited, 2 redirects added.\n',
  });
  expect(readFileSync(path.join(folder, 'docs/marketing/pipeline/leads.mdx'), 'utf8')).toBe(
    leads(':guilabel[Convert]', 'form.png'),
  );
  expect(await check()).toMatchObject({code: 0});

  const site = await serve(await buildSite(folder));
  for (const old of ['sales/crm/leads/', 'sales/crm/leads.html', 'crm/prospects.html']) {
    const page = await newPage();
    await page.goto(`${site}${old}#convert`, {waitUntil: 'commit'});
    await page.waitForURL(`${site}marketing/pipeline/leads/#convert`);
    await hydrated(page);
    expect(await page.locator('h2#convert').textContent()).toContain('Convert');
    const picture = page.getByAltText('The form');
    await expect
      .poll(() => picture.evaluate((image) => image.naturalWidth), {timeout: 30_000})
      .toBe(1);
  }
});
