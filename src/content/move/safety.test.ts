import fs from 'node:fs';
import path from 'node:path';
import {afterEach, expect, it, vi} from 'vitest';
import {loosePage, problemsInFolder, PNG, snapshotOf} from '../../../tests/support/checks.ts';
import {folderWith} from '../../../tests/support/folders.ts';
import {Refusal} from '../../support/refusal.ts';
import {applyPlan} from './apply.ts';
import {planMove} from './plan.ts';

const SITE = {
  'docs/index.mdx': '---\ntoctree: [crm]\n---\n# Home\n\n[CRM](./crm.mdx)\n',
  'docs/crm.mdx': '# CRM\n\n![Board](./crm/board.png)\n',
  'docs/crm/board.png': PNG,
  'docs/quotes.mdx': loosePage(),
  'docs/taken/board.png': PNG,
};

afterEach(() => vi.restoreAllMocks());

it.each([
  ['cmr', 'deals', 'there is no page docs/cmr.mdx; did you mean "crm"?'],
  [
    'crm',
    'quotes',
    'docs/quotes.mdx already exists; move or delete it first, or choose another path',
  ],
  ['crm', 'taken', 'docs/taken/board.png already exists'],
  ['crm', 'taken/board.png/deals', 'docs/taken/board.png already exists'],
  ['crm', 'docs/crm.mdx', 'docs/crm.mdx is already there'],
  ['crm', 'crm/overview', 'docs/crm.mdx cannot move into its own folder'],
  ['crm', '../deals', '"../deals" is not a path under docs/'],
  ['crm', '', '"" is not a path under docs/'],
  ['crm', 'deals.rst', '"deals.rst" is not a page'],
  ['crm', 'deals?', `a page's path cannot hold "?"`],
  ['index', 'home', 'the home page cannot move'],
])('refuses to move %j to %j', async (from, to, message) => {
  const refusal = await planMove(folderWith(SITE), from, to).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.message).toContain(message);
});

it('refuses to move through a symbolic link', async () => {
  const folder = folderWith(SITE);
  fs.symlinkSync(folderWith(), path.join(folder, 'docs/out'));
  await expect(planMove(folder, 'crm', 'out/crm')).rejects.toThrow('docs/out already exists');
});

it.each([
  [loosePage('<Cards>\n\n[CRM](./crm.mdx)'), 6],
  ['---\ntoctree: crm\n---\n# Title\n', 2],
])('refuses while a page that may link to it cannot be read: %j', async (text, line) => {
  const folder = folderWith({...SITE, 'docs/draft.mdx': text});
  await expect(planMove(folder, 'crm', 'deals')).rejects.toThrow(
    (await problemsInFolder(folder)).find((problem) =>
      problem.startsWith(`docs/draft.mdx:${line}:`),
    ),
  );
  await expect(planMove(folder, 'quotes', 'offers')).resolves.toMatchObject({to: 'offers'});
});

it.each(['renameSync', 'writeFileSync', 'mkdirSync', 'chmodSync'])(
  'leaves everything as it was, whichever call of %s fails',
  async (operation) => {
    const folder = folderWith(SITE);
    const before = snapshotOf(folder);
    const plan = await planMove(folder, 'crm', 'sales/deals');
    const original = fs[operation];
    for (let failing = 1; ; failing++) {
      let calls = 0;
      vi.spyOn(fs, operation).mockImplementation((...args) => {
        if (++calls === failing) throw new Error('no space left');
        return original(...args);
      });
      try {
        applyPlan(plan);
      } catch (error) {
        expect(error.message).toBe('the move failed, and every file is as it was (no space left)');
        expect(snapshotOf(folder)).toEqual(before);
        continue;
      }
      expect(failing).toBeGreaterThan(2);
      return;
    }
  },
);

it("keeps a rewritten file's permissions", async () => {
  const folder = folderWith(SITE);
  const home = path.join(folder, 'docs/index.mdx');
  fs.chmodSync(home, 0o444);
  applyPlan(await planMove(folder, 'crm', 'deals'));
  expect(fs.statSync(home).mode & 0o777).toBe(0o444);
});
