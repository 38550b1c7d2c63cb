import {readFileSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, it} from 'vitest';
import {loosePage, PNG, problemsInFolder, snapshotOf} from '../../../tests/support/checks.ts';
import {folderWith} from '../../../tests/support/folders.ts';
import {applyPlan} from './apply.ts';
import {planMove} from './plan.ts';

const CRM = {
  'docs/sales/crm.mdx': '---\ntoctree: [crm/leads]\n---\n# CRM\n\n![Board](./crm/board.png)\n',
  'docs/sales/crm/board.png': PNG,
  'docs/sales/crm/leads.mdx': '# Leads\n',
  'docs/sales/crm/addon/lead.py': 'pass\n',
};

async function moved(files, from = 'sales/crm', to = 'pipeline/deals') {
  const folder = folderWith({...CRM, ...files});
  applyPlan(await planMove(folder, from, to));
  return {
    folder,
    read: (file, encoding = 'utf8') => readFileSync(path.join(folder, file), encoding),
  };
}

it("moves the page's whole folder, and leaves no empty one", async () => {
  const {folder, read} = await moved({'docs/sales/crm/.notes': 'Mine'});
  expect(Object.keys(snapshotOf(path.join(folder, 'docs'))).sort()).toEqual([
    'pipeline',
    'pipeline/deals',
    'pipeline/deals.mdx',
    'pipeline/deals/.notes',
    'pipeline/deals/addon',
    'pipeline/deals/addon/lead.py',
    'pipeline/deals/board.png',
    'pipeline/deals/leads.mdx',
  ]);
  expect(read('docs/pipeline/deals.mdx')).toBe(
    '---\ntoctree: [deals/leads]\n---\n# CRM\n\n![Board](./deals/board.png)\n',
  );
  expect(read('redirects/moved.txt')).toBe(
    'sales/crm.mdx pipeline/deals.mdx\nsales/crm/leads.mdx pipeline/deals/leads.mdx\n',
  );
});

describe('links to the page', () => {
  it.each([
    [
      '[./sales/crm.mdx](./sales/crm.mdx#crm "CRM")',
      '[./sales/crm.mdx](./pipeline/deals.mdx#crm "CRM")',
    ],
    ['[A](sales/crm/leads.mdx?x=1)', '[A](pipeline/deals/leads.mdx?x=1)'],
    ['[A]( <./sales/crm.mdx> )', '[A]( <./pipeline/deals.mdx> )'],
    ['[A][a]\n\n[a]:\n  ./sales/crm.mdx', '[A][a]\n\n[a]:\n  ./pipeline/deals.mdx'],
    [
      '[A](/sales/crm/#crm) [B](/sales/crm.mdx)',
      '[A](/pipeline/deals/#crm) [B](/pipeline/deals.mdx)',
    ],
    [
      '[![A](./sales/crm/board.png)](./sales/crm.mdx)',
      '[![A](./pipeline/deals/board.png)](./pipeline/deals.mdx)',
    ],
    ['<a href="./sales/crm.mdx">A</a>', '<a href="./pipeline/deals.mdx">A</a>'],
    [
      "<img alt='A' src={'./sales/crm/board.png'} />",
      "<img alt='A' src={'./pipeline/deals/board.png'} />",
    ],
    ['[A](./sales/crm/addon.zip)', '[A](./pipeline/deals/addon.zip)'],
    [
      '> - ```py file="./sales/crm/addon/lead.py"\n>   ```',
      '> - ```py file="./pipeline/deals/addon/lead.py"\n>   ```',
    ],
    [
      '|\t😀 |\n|-|\n| :kbd[[A](./sales/crm.mdx)] |',
      '|\t😀 |\n|-|\n| :kbd[[A](./pipeline/deals.mdx)] |',
    ],
    [
      ':::note[[A](./sales/crm.mdx)]\n\t[B](./sales/crm.mdx)\n:::',
      ':::note[[A](./pipeline/deals.mdx)]\n\t[B](./pipeline/deals.mdx)\n:::',
    ],
  ])('%j', async (before, after) => {
    const {read} = await moved({'docs/a.mdx': loosePage(before)});
    expect(read('docs/a.mdx')).toBe(loosePage(after));
  });

  it('finds a name that a link encodes or escapes', async () => {
    const files = {
      'docs/a.mdx': loosePage('[A](./%C3%A9t%C3%A9\\_2.mdx)'),
      'docs/été_2.mdx': loosePage(),
    };
    const {read} = await moved(files, 'été_2', 'summer');
    expect(read('docs/a.mdx')).toBe(loosePage('[A](./summer.mdx)'));
  });

  it('leaves look-alikes as they are', async () => {
    const page = loosePage(
      'sales/crm.mdx `[A](./sales/crm.mdx)` {/* [A](./sales/crm.mdx) */} [A](./sales/crm2.mdx)\n' +
        '[A](https://example.com/sales/crm.mdx) [A](././a.mdx)\n\n```\n[A](./sales/crm.mdx)\n```',
    );
    const {read} = await moved({'docs/a.mdx': page, 'docs/sales/crm2.mdx': loosePage()});
    expect(read('docs/a.mdx')).toBe(page);
  });

  it('spells an awkward name in the way that each notation needs', async () => {
    const page = (link, bracketed, file) =>
      loosePage(
        `[A](${link}.mdx) [B](<${bracketed}.mdx>)\n\n\`\`\`py file="${file}/addon/lead.py"\n\`\`\``,
      );
    const {folder, read} = await moved(
      {'docs/a.mdx': page('./sales/crm', './sales/crm', './sales/crm')},
      'sales/crm',
      'été 1, 2',
    );
    expect(read('docs/a.mdx')).toBe(page('./été%201,%202', './été 1, 2', './été 1, 2'));
    expect(read('redirects/moved.txt')).toContain('sales/crm.mdx "été 1, 2.mdx"\n');
    expect(await problemsInFolder(folder)).toEqual([expect.stringContaining('[resource-folder]')]);
  });
});

it('respells links from the moved pages only where they need it', async () => {
  const leads = (crm, quotes) =>
    `# Leads\n\n[A](${crm}) [B](${quotes}) [C](#leads) ![D](board.png)\n`;
  const {read} = await moved({
    'docs/sales/crm/leads.mdx': leads('../crm.mdx', '../quotes.mdx'),
    'docs/sales/quotes.mdx': loosePage(),
  });
  expect(read('docs/pipeline/deals/leads.mdx')).toBe(
    leads('../deals.mdx', '../../sales/quotes.mdx'),
  );
});

describe('toctrees', () => {
  const page = (toctree) => `---\ntoctree:${toctree}\nnosearch: true\n---\n# Title\n`;

  it.each([
    ['\n  - sales/crm   # first\n  - x', '\n  - sales/deals   # first\n  - x'],
    [` [x, 'sales/crm', "/sales/crm/leads"]`, ` [x, 'sales/deals', "/sales/deals/leads"]`],
    [
      '\n- {title: sales/crm, path: sales/crm.mdx}',
      '\n- {title: sales/crm, path: sales/deals.mdx}',
    ],
  ])('respells %j in place', async (before, after) => {
    const {read} = await moved({'docs/sales.mdx': page(before)}, 'sales/crm', 'sales/deals');
    expect(read('docs/sales.mdx')).toBe(page(after));
  });

  it.each([
    ['\n  - a\n  - sales/crm\n  - b', '\n  - a\n  - b', '\n- c', '\n- c\n- pipeline/deals'],
    [' [sales/crm, a]', ' [a]', ' [c]', ' [c, pipeline/deals]'],
    [' [a, sales/crm]', ' [a]', ' []', ' [pipeline/deals]'],
    [
      '\n  - path: sales/crm\n    title: Win, or lose',
      ' []',
      '\n  - path: c\n    title: C',
      '\n  - path: c\n    title: C\n  - {path: pipeline/deals, title: "Win, or lose"}',
    ],
  ])('hands the entry in %j to the new parent', async (from, fromAfter, to, toAfter) => {
    const {read} = await moved({'docs/sales.mdx': page(from), 'docs/pipeline.mdx': page(to)});
    expect([read('docs/sales.mdx'), read('docs/pipeline.mdx')]).toEqual([
      page(fromAfter),
      page(toAfter),
    ]);
  });
});

describe('redirects', () => {
  const added = 'sales/crm.mdx pipeline/deals.mdx\nsales/crm/leads.mdx pipeline/deals/leads.mdx\n';

  it.each([
    [
      'keeps an older rule, which now forms a chain',
      'crm.rst sales/crm.rst',
      'crm.rst sales/crm.rst\n',
    ],
    [
      'removes a rule that starts from the new address',
      '# Old\npipeline/deals sales/crm',
      '# Old\n',
    ],
    ['removes a stale rule from the old address', 'sales/crm other\n', ''],
    [
      'repairs a chain through the new address',
      'a pipeline/deals # Why\npipeline/deals other\n',
      'a other.mdx # Why\n',
    ],
  ])('%s', async (_, before, after) => {
    const {read} = await moved({
      'docs/other.mdx': loosePage(),
      'redirects/9.0.txt': '',
      'redirects/17.0.txt': before,
    });
    expect(read('redirects/17.0.txt')).toBe(after + added);
  });

  it("writes to the file of the folder's version", async () => {
    const {read} = await moved({'odoo-docs.json': '{"version": "18.0"}', 'redirects/17.0.txt': ''});
    expect(read('redirects/18.0.txt')).toBe(added);
  });
});

it.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
])('keeps mixed line ends and %s', async (_, encode) => {
  const page = (id) =>
    encode(`---\r\ntoctree:\r\n  - ${id}\r\n---\r\n# Café  \n\r\n[A](./${id}.mdx)`);
  const {read} = await moved(
    {'docs/a.mdx': page('sales/crm/leads'), 'redirects.txt': encode('# Café\r\n')},
    'sales/crm/leads',
    'b',
  );
  expect(read('docs/a.mdx', null)).toEqual(page('b'));
  expect(read('redirects.txt', null)).toEqual(encode('# Café\r\nsales/crm/leads.mdx b.mdx\r\n'));
});

it('refuses to edit a page that mixes two encodings', async () => {
  const page = Buffer.concat([Buffer.from('# Été\n\n[A](./sales/crm.mdx) '), Buffer.of(0x80)]);
  await expect(moved({'docs/a.mdx': page})).rejects.toThrow(/^docs.a.mdx .*save it as UTF-8 first/);
});

it('restores every page by moving back, and leaves no loop', async () => {
  const home = '---\ntoctree:\n  - sales/crm\n---\n# Home\n\n[A](./sales/crm/addon.zip)\n';
  const docs = (folder) => snapshotOf(path.join(folder, 'docs'));
  const original = folderWith({...CRM, 'docs/index.mdx': home});
  const {folder, read} = await moved({'docs/index.mdx': home});
  applyPlan(await planMove(folder, 'docs/pipeline/deals.mdx', path.join(folder, 'docs/sales/crm')));
  expect(docs(folder)).toEqual(docs(original));
  expect(read('redirects/moved.txt')).toBe(
    'pipeline/deals.mdx sales/crm.mdx\npipeline/deals/leads.mdx sales/crm/leads.mdx\n',
  );
  expect(await problemsInFolder(folder)).toEqual(await problemsInFolder(original));
});
