import {describe, expect, test} from 'vitest';
import {titled} from '../../../tests/support/importer.ts';
import {
  CHECKOUT,
  imported,
  moveUpstream,
  OFFER,
  OTHER_PICTURE,
} from '../../../tests/support/merging.ts';

function deleteUpstream(upstream, rule = '') {
  upstream.remove('content/lots.rst', 'content/lots');
  upstream.write({'content/index.rst': titled('Home', '.. toctree::\n\n   sales')});
  upstream.write({'redirects/17.0.txt': rule});
}

describe('moves', () => {
  const byHand = (team) => {
    team.write({'docs/stock/lots.mdx': team.read('docs/lots.mdx').replaceAll('(./', '(../')});
    team.remove('docs/lots.mdx');
  };

  test.each([
    ['move', (team) => team.move('lots', 'stock/lots')],
    ['hand', byHand],
  ])("upstream's changes reach a page that the team moved by %s", async (_, move) => {
    const {upstream, team, merge} = await imported();
    await move(team);
    upstream.append('content/lots.rst', '\n.. image:: lots/b.png\n\n:doc:`index`\n');
    upstream.write({'content/lots/b.png': OTHER_PICTURE});
    upstream.append('content/sales.rst', '\nSee :ref:`dates`.\n');
    expect((await merge()).faults).toEqual([]);
    expect(team.has('docs/lots.mdx')).toBe(false);
    expect(team.read('docs/stock/lots.mdx')).toContain('![](./lots/b.png)\n\n[Home](../index.mdx)');
    expect(team.read('docs/sales.mdx')).toContain('[Expiry](./stock/lots.mdx#');
  });

  test.each([['lots.rst stock/batches.rst\n'], ['']])(
    "the team's edits and links follow a page that upstream moved, with the rule %j",
    async (rule) => {
      const {upstream, team, merge} = await imported();
      team.replace('docs/lots.mdx', 'a batch', 'our batch');
      team.write({
        'docs/mine.mdx': '# Mine\n\n[A](lots.mdx#expiry) [B](/lots/) ![C](./lots/a.png)\n',
      });
      moveUpstream(upstream, rule);
      expect((await merge()).faults).toEqual([]);
      expect(team.has('docs/lots.mdx')).toBe(false);
      expect(team.read('docs/stock/batches.mdx')).toContain('our batch');
      expect(team.read('docs/mine.mdx')).toContain(
        '[A](stock/batches.mdx#expiry) [B](/stock/batches/) ![C](./stock/batches/a.png)',
      );
    },
  );

  test("if both move a page, it is at the team's place and every address leads there", async () => {
    const {upstream, team, merge} = await imported();
    await team.move('lots', 'serials');
    moveUpstream(upstream);
    upstream.replace('content/stock/batches.rst', 'expire.', 'spoil.');
    expect((await merge()).faults).toEqual([]);
    expect(team.has('docs/stock')).toBe(false);
    expect(team.read('docs/serials.mdx')).toContain('spoil.');
    expect(team.read('redirects/moved.txt')).toBe('stock/batches.mdx serials.mdx\n');
  });

  test("the team's Markdown follows too, and upstream's is a download that is left alone", async () => {
    const {upstream, team, merge} = await imported({
      ...CHECKOUT,
      'content/sales.rst': titled('Sales', ':download:`it <notes.md>`'),
      'content/notes.md': '[A](./lots.mdx)\n',
    });
    team.write({'docs/mine.md': '# Mine\n\n[A](./lots#expiry) [B](@site/docs/lots.mdx)\n'});
    team.replace('docs/lots.mdx', 'a batch', '[mine](./mine.md) or [short](mine)');
    moveUpstream(upstream);
    expect((await merge()).faults).toEqual([]);
    expect(team.read('docs/mine.md')).toContain(
      '[A](./stock/batches#expiry) [B](@site/docs/stock/batches.mdx)',
    );
    expect(team.read('docs/stock/batches.mdx')).toContain('[mine](../mine.md) or [short](../mine)');
    expect(team.read('docs/notes.md')).toBe('[A](./lots.mdx)\n');
  });

  test('a page that the team renames to .md is still a page', async () => {
    const {upstream, team, merge} = await imported();
    team.write({'docs/sales.md': team.read('docs/sales.mdx')});
    team.remove('docs/sales.mdx');
    upstream.replace('content/sales.rst', 'first', 'early');
    await merge();
    expect(team.read('docs/sales.md')).toContain('early');
  });

  test('two pages that swap places are told apart', async () => {
    const {upstream, team, merge} = await imported();
    await team.move('lots', 'aside');
    await team.move('sales', 'lots');
    await team.move('aside', 'sales');
    upstream.replace('content/sales.rst', 'first', 'early');
    expect((await merge()).faults).toEqual([]);
    expect(team.read('docs/lots.mdx')).toContain('Quotes come early.');
  });

  test("upstream's new page is put beside a moved one that has its name", async () => {
    const {upstream, team, merge} = await imported();
    await team.move('lots', 'stock');
    upstream.write({'content/stock.rst': titled('Stock')});
    upstream.append('content/sales.rst', '\n:doc:`stock`\n');
    await merge();
    expect(team.read('docs/stock.mdx')).toContain('# Lots');
    expect(team.read('docs/sales.mdx')).toContain('[Stock](./stock-2.mdx)');
  });
});

describe('deletions', () => {
  test.each([
    ['', 'Again Expiry.'],
    ['lots.mdx index.mdx\n', 'Again [Expiry](./index.mdx).'],
  ])("the team's lasts, and new links follow the rule %j", async (rule, link) => {
    const {upstream, team, merge} = await imported();
    team.remove('docs/lots.mdx', 'docs/lots');
    team.replace('docs/index.mdx', '  - lots\n', '');
    team.write({'docs/index.mdx': team.read('docs/index.mdx').replace(/See .*\n/, '')});
    team.append('redirects/17.0.txt', rule);
    upstream.append('content/sales.rst', '\nAgain :ref:`dates`.\n');
    expect((await merge()).faults).toEqual([]);
    expect(team.names().filter((name) => name.startsWith('docs/lots'))).toEqual([]);
    expect(team.read('docs/sales.mdx')).toContain(link);

    upstream.replace('content/lots.rst', 'expire.', 'spoil.');
    expect((await merge()).faults).toEqual(['docs/lots.mdx:1 conflict']);
    expect(team.has('docs/lots.mdx')).toBe(false);
    expect(team.read(OFFER)).toContain('spoil.');
  });

  test("upstream's takes the picture too, unless a page still shows it", async () => {
    const {upstream, team, merge} = await imported();
    team.write({'docs/mine.mdx': '# Mine\n\n![A](./lots/a.png)\n'});
    deleteUpstream(upstream);
    expect((await merge()).faults).toEqual([]);
    expect([team.has('docs/lots.mdx'), team.has('docs/lots/a.png')]).toEqual([false, true]);
    team.remove('docs/mine.mdx');
    expect((await merge()).changes).toEqual([{kind: 'removed', file: 'docs/lots/a.png'}]);
  });

  test.each([
    ['edited', (team) => team.replace('docs/lots.mdx', 'a batch', 'our batch')],
    ['links to', (team) => team.append('docs/sales.mdx', '\n[Lots](./lots.mdx)\n')],
  ])("a page that the team %s stays, even by force, and can become the team's", async (_, edit) => {
    const {upstream, team, merge} = await imported();
    edit(team);
    deleteUpstream(upstream);
    expect((await merge()).faults).toEqual(['docs/lots.mdx:1 conflict']);
    team.remove(OFFER);
    expect((await merge({force: true})).faults).toEqual([]);
    expect(team.has('docs/lots.mdx')).toBe(true);
  });

  test("the team's links follow upstream's redirect", async () => {
    const {upstream, team, merge} = await imported();
    team.write({'docs/mine.mdx': '# Mine\n\n[Lots](./lots.mdx)\n'});
    deleteUpstream(upstream, 'lots.rst sales.rst\n');
    await merge();
    expect(team.has('docs/lots.mdx')).toBe(false);
    expect(team.read('docs/mine.mdx')).toContain('[Lots](./sales.mdx)');
  });

  test('what is offered for a page has its links mended too', async () => {
    const {upstream, team, merge} = await imported();
    team.replace('docs/sales.mdx', 'first', 'before [lots](./lots.mdx)');
    upstream.replace('content/sales.rst', 'first', 'early');
    deleteUpstream(upstream, 'lots.rst index.rst\n');
    await merge();
    expect(team.read('.odoo-docs/conflicts/docs/sales.mdx')).toContain('[lots](./index.mdx)');
  });

  test('a page that cannot be read this time is not one', async () => {
    const {upstream, team, again} = await imported();
    const before = team.read('docs/lots.mdx');
    upstream.write({'content/lots.rst': '.. include:: lots.rst'});
    await again();
    expect(team.read('docs/lots.mdx')).toBe(before);
    expect(await team.errors()).toEqual([]);
  });

  test('an emptied docs/ is filled again', async () => {
    const {team, merge} = await imported();
    const before = team.snapshot();
    team.remove('docs');
    await merge();
    expect(team.snapshot()).toEqual(before);
  });
});
