import fs from 'node:fs';
import {syncBuiltinESMExports} from 'node:module';
import path from 'node:path';
import {describe, expect, test, vi} from 'vitest';
import {folderWith} from '../../../tests/support/folders.ts';
import {importFiles, PICTURE, titled} from '../../../tests/support/importer.ts';
import {
  CHECKOUT,
  imported,
  moveUpstream,
  OFFER,
  OTHER_PICTURE,
  workingCopy,
} from '../../../tests/support/merging.ts';
import {checkContent} from '../../content/checks/check.ts';
import {asStarterPage} from '../../content/import-record.ts';

describe('edits', () => {
  test('with none, nothing is rewritten', async () => {
    const {team, again} = await imported();
    const inodes = () => team.names().map((name) => fs.statSync(path.join(team.folder, name)).ino);
    const before = inodes();
    expect((await again()).files).toEqual({written: 0, unchanged: 5, kept: 0, removed: 0});
    expect(inodes()).toEqual(before);
  });

  test("the team's alone get no warning, and --force replaces them", async () => {
    const {team, merge} = await imported();
    team.replace('docs/lots.mdx', 'a batch', 'our batch');
    team.append('redirects/17.0.txt', 'ours.mdx sales.mdx\n');
    team.remove('docs/sales.mdx');
    expect((await merge({force: true})).faults).toEqual([]);
    expect(team.read('docs/lots.mdx')).toContain('a batch');
    expect(team.read('redirects/17.0.txt')).toContain('ours.mdx');
    expect(team.has('docs/sales.mdx')).toBe(true);
    team.replace('docs/lots.mdx', 'a batch', 'our batch');
    expect(await merge()).toMatchObject({faults: [], files: {kept: 2, written: 0}});
  });

  test("both sides' merge, with the team's line ends", async () => {
    const {upstream, team, merge} = await imported();
    const ours = team.read('docs/lots.mdx').replace('a batch', 'our batch');
    for (const name of team.names().filter((name) => !name.endsWith('.png'))) {
      team.write({[name]: team.read(name).replaceAll('\n', '\r\n')});
    }
    team.replace('docs/lots.mdx', 'a batch', 'our batch');
    upstream.replace('content/lots.rst', 'expire.', 'spoil.');
    expect((await merge()).changes).toEqual([{kind: 'merged', file: 'docs/lots.mdx'}]);
    expect(team.read('docs/lots.mdx')).toBe(
      ours.replace('expire.', 'spoil.').replaceAll('\n', '\r\n'),
    );
  });

  test('new pages and rules of both sides are all listed', async () => {
    const {upstream, team, merge} = await imported();
    team.write({'docs/ours.mdx': '# Ours\n'});
    team.replace('docs/index.mdx', '  - sales\n', '  - sales\n  - ours\n');
    team.append('redirects/17.0.txt', 'mine.mdx ours.mdx\n');
    upstream.write({'content/theirs.rst': titled('Theirs')});
    upstream.replace('content/index.rst', '   sales\n', '   sales\n   theirs\n');
    upstream.append('redirects/17.0.txt', 'old.rst theirs.rst\n');
    expect((await merge()).faults).toEqual([]);
    expect(team.read('docs/index.mdx')).toContain('  - sales\n  - ours\n  - theirs\n');
    expect(team.read('redirects/17.0.txt')).toContain('mine.mdx ours.mdx\nold.rst theirs.rst\n');
  });

  test('a link leads to the top of a page for as long as its anchor is gone', async () => {
    const {upstream, team, merge} = await imported();
    const [lots, home] = [team.read('docs/lots.mdx'), team.read('docs/index.mdx')];
    team.write({'docs/lots.mdx': '# Mine\n'});
    await merge();
    expect(team.read('docs/index.mdx')).toContain('[Expiry](./lots.mdx)');
    team.write({'docs/lots.mdx': lots});
    team.append('docs/sales.mdx', '\n[When](./lots.mdx#expiry)\n');
    await merge();
    expect(team.read('docs/index.mdx')).toBe(home);
    upstream.replace('content/lots.rst', 'Expiry', 'Dates');
    expect((await merge()).faults).toEqual(['docs/sales.mdx:7 lost-link']);
  });

  test('lines that merge into a faulty page are a conflict', async () => {
    const body = '.. tabs::\n\n   .. tab:: A\n\n      One.\n\n   .. tab:: B\n\n      Two.';
    const {upstream, team, merge} = await imported({'content/index.rst': titled('Home', body)});
    team.write({'docs/index.mdx': team.read('docs/index.mdx').replace(/(value=")a/i, '$1c')});
    upstream.replace('content/index.rst', 'tab:: B', 'tab:: c');
    expect((await merge()).warnings).toEqual([
      expect.stringContaining('would not make a valid page'),
    ]);
  });

  test('a file stays as it is if a page shows a part that upstream took out', async () => {
    const {upstream, team, merge} = await imported({
      'content/index.rst': titled('Home', ':download:`it <a.py>`'),
      'content/a.py': 'def old(): pass\n',
    });
    team.write({'docs/mine.mdx': '# Mine\n\n```python file="./a.py" from="def old"\n```\n'});
    upstream.replace('content/a.py', 'old', 'new');
    expect((await merge()).faults).toEqual(['docs/a.py:1 conflict']);
  });
});

describe('a conflict', () => {
  async function inConflict() {
    const all = await imported();
    all.team.replace('docs/lots.mdx', 'a batch', 'our batch');
    all.team.replace('docs/sales.mdx', 'first', 'sooner');
    all.upstream.replace('content/lots.rst', 'a batch', 'their batch');
    all.upstream.replace('content/lots.rst', 'expire.', 'spoil.');
    all.upstream.replace('content/sales.rst', 'first', 'early');
    return {...all, ours: all.team.read('docs/lots.mdx'), ...(await all.merge())};
  }
  const resolved = (team) => team.read(OFFER).replace(/<{7}[^]*>{7}.*/, 'A lot is both.');

  test('leaves the page, is named on its line each time, and offers both sides', async () => {
    const {team, ours, faults, merge} = await inConflict();
    expect(team.read('docs/lots.mdx')).toBe(ours);
    expect(faults).toEqual(['docs/lots.mdx:3 conflict', 'docs/sales.mdx:3 conflict']);
    expect((await merge()).faults).toEqual(faults);
    team.remove('.odoo-docs/conflicts/docs/sales.mdx');
    expect(
      (await checkContent(team.folder)).problems.filter(({rule}) => rule === 'conflict'),
    ).toMatchObject([{file: 'docs/lots.mdx', line: 3}]);
    expect(team.read(OFFER)).toContain(
      '<<<<<<< yours\nA lot is our batch.\n||||||| last import\nA lot is a batch.\n=======\nA lot is their batch.\n>>>>>>> upstream\n',
    );
  });

  test.each([
    ['deleting the offer', (team) => team.remove(OFFER), /our batch[^]*expire/],
    ['resolving the offer', (team) => team.write({[OFFER]: resolved(team)}), /both[^]*spoil/],
    [
      'moving the offer',
      (team) => [team.write({'docs/lots.mdx': resolved(team)}), team.remove(OFFER)],
      /both[^]*spoil/,
    ],
    ['agreeing', (team) => team.replace('docs/lots.mdx', 'our', 'their'), /their batch[^]*spoil/],
  ])('is settled alone by %s, and later changes merge', async (_, settle, expected) => {
    const {upstream, team, merge} = await inConflict();
    settle(team);
    upstream.append('content/lots.rst', '\nLater.\n');
    expect((await merge()).faults).toEqual(['docs/sales.mdx:3 conflict']);
    expect(team.read('docs/lots.mdx')).toMatch(expected);
    expect(team.read('docs/lots.mdx')).toContain('Later.');
    expect(team.has(OFFER)).toBe(false);
  });

  test('is not settled by leaving its files out of a commit', async () => {
    const {team, faults, merge} = await inConflict();
    team.remove('.odoo-docs/conflicts', '.odoo-docs/offered');
    expect((await merge()).faults).toEqual(faults);
  });

  test('keeps work on an offer, and on the page beside it', async () => {
    const {upstream, team, faults, merge} = await inConflict();
    team.write({[OFFER]: resolved(team)});
    team.append('docs/lots.mdx', '\nMeanwhile.\n');
    upstream.replace('content/lots.rst', 'spoil.', 'rot.');
    expect((await merge()).faults).toEqual(faults);
    expect(team.read(OFFER)).toContain('A lot is both.');
    expect(team.read('docs/lots.mdx')).toContain('Meanwhile.');
  });

  test('in a catalogue keeps ours, and lets the other messages in', async () => {
    const PO = 'locale/fr/LC_MESSAGES/sales.po';
    const {upstream, team, again} = await imported({
      ...CHECKOUT,
      [PO]: 'msgid "Sales"\nmsgstr "Ventes"\n\nmsgid "Orders follow."\nmsgstr "Suite."\n',
    });
    await again({locales: ['fr']});
    const name = 'locale/fr/sales.po';
    team.replace(name, 'Ventes', 'Affaires');
    upstream.replace(PO, 'Ventes', 'Commerce');
    upstream.replace(PO, 'Suite', 'Ensuite');
    expect((await again()).contentProblems).toMatchObject([{file: name, rule: 'conflict'}]);
    expect(team.read(name)).toMatch(/Affaires[^]*Ensuite/);
    expect(team.read(`.odoo-docs/conflicts/${name}`)).toContain(
      '"Affaires"\n=======\nmsgstr "Commerce"',
    );
  });

  test('in a picture or a rule keeps ours, and lets the other rules in', async () => {
    const {upstream, team, merge} = await imported();
    team.write({'docs/lots/a.png': Buffer.concat([OTHER_PICTURE, PICTURE])});
    team.replace('redirects/17.0.txt', 'lots.rst', 'sales.rst');
    upstream.write({
      'content/lots/a.png': OTHER_PICTURE,
      'redirects/17.0.txt': 'batches.rst index.rst\nnew.rst lots.rst\n',
    });
    expect((await merge()).faults).toEqual([
      'docs/lots/a.png:1 conflict',
      'redirects/17.0.txt:1 conflict',
    ]);
    expect(team.read('redirects/17.0.txt')).toBe(
      'batches.rst sales.rst  # renamed\nnew.rst lots.rst\n',
    );
    team.remove('.odoo-docs/conflicts');
    expect((await merge()).faults).toEqual([]);
  });
});

test.each([
  [asStarterPage('# Start\n'), '# Home', []],
  [asStarterPage('# Start\n').replace('Start', 'Mine'), '# Mine', ['conflict']],
])('the starter page %j gives way unless it is edited', async (page, title, expected) => {
  const into = folderWith({'docs/index.mdx': page, 'docs/more.mdx': asStarterPage('# More\n')});
  const {read, rules} = await importFiles(CHECKOUT, {into});
  expect(read('docs/index.mdx')).toContain(title);
  expect(rules).toEqual(expected);
  expect(workingCopy(into).has('docs/more.mdx')).toBe(false);
});

describe('an import that is cut short', () => {
  test('at any step ends as a whole one does', async () => {
    const {upstream, team, again} = await imported();
    team.replace('docs/lots.mdx', 'a batch', 'our batch');
    team.replace('docs/sales.mdx', 'first', 'sooner');
    upstream.replace('content/sales.rst', 'first', 'early');
    moveUpstream(upstream);

    // A kill leaves the folder as it is between two calls to the file system.
    const states = [];
    const rename = fs.renameSync;
    vi.spyOn(fs, 'renameSync').mockImplementation((...names) => {
      states.push(folderWith());
      fs.cpSync(team.folder, states.at(-1), {recursive: true});
      rename(...names);
    });
    syncBuiltinESMExports();
    await again();
    vi.restoreAllMocks();
    syncBuiltinESMExports();

    expect(states.length).toBeGreaterThan(8);
    for (const into of states) {
      await importFiles({}, {source: upstream.folder, into});
      expect(workingCopy(into).snapshot()).toEqual(team.snapshot());
    }
  });

  test('by a fault changes nothing', async () => {
    const {upstream, team, again} = await imported();
    moveUpstream(upstream);
    team.write({'docs/stock': 'a file where a folder must go'});
    const before = team.snapshot();
    await expect(again()).rejects.toThrow('the same command will finish the import');
    expect(team.snapshot()).toEqual(before);
  });
});
