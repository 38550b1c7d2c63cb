import {readFileSync, rmSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, it} from 'vitest';
import {commitAll, git, loosePage, problemsInFolder} from '../../../tests/support/checks.ts';
import {ROOT} from '../../../tests/support/cli.ts';
import {folderWith, writeFiles} from '../../../tests/support/folders.ts';
import {PAGE_RULES, SITE_RULES} from './rules.ts';

const placesOf = (problems) => problems.map((line) => line.replace(/:\d+: .* \[/, ' ['));

describe('--since', () => {
  const untidy = loosePage('### Skipped');

  /** The content folder is below the repository's root, as in a project that has other things. */
  async function contentWith(files) {
    const folder = path.join(folderWith(), 'handbook');
    writeFiles(folder, files);
    await commitAll(path.dirname(folder));
    return folder;
  }

  it('keeps every error, and the warnings of edited and new files', async () => {
    const folder = await contentWith({
      'docs/edité.mdx': loosePage(),
      'docs/old.mdx': loosePage('### Skipped\n\n{name}'),
    });
    writeFiles(folder, {'docs/edité.mdx': untidy, 'docs/new.mdx': untidy});
    expect(placesOf(await problemsInFolder(folder, 'main'))).toEqual([
      'docs/edité.mdx:6 [heading-level]',
      'docs/new.mdx:6 [heading-level]',
      'docs/old.mdx:8 [javascript]',
    ]);
  });

  it('wants a redirect that works for a removed page', async () => {
    const folder = await contentWith({'docs/a.mdx': loosePage(), 'docs/b.mdx': loosePage()});
    rmSync(path.join(folder, 'docs/a.mdx'));
    const problem =
      'docs/a.mdx:1:1: error: this page was removed, and its address now fails; add "a.mdx new/page.mdx" to a file in redirects/ [removed-page]';
    expect(await problemsInFolder(folder, 'main')).toEqual([problem]);
    writeFiles(folder, {'redirects/17.0.txt': 'a nowhere\n'});
    expect(await problemsInFolder(folder, 'main')).toContain(problem);
    writeFiles(folder, {'redirects/17.0.txt': 'a b\n'});
    expect(await problemsInFolder(folder, 'main')).toEqual([]);
  });

  it('does not take a page that others added later for a removed one', async () => {
    const folder = await contentWith({'docs/a.mdx': loosePage()});
    await git(folder, 'branch', 'topic');
    writeFiles(folder, {'docs/later.mdx': loosePage()});
    await commitAll(path.dirname(folder));
    await git(folder, 'switch', 'topic');
    expect(await problemsInFolder(folder, 'main')).toEqual([]);
  });

  it('refuses an unknown commit, and a folder outside git', async () => {
    const files = {'docs/a.mdx': loosePage()};
    await expect(problemsInFolder(await contentWith(files), '--output=x')).rejects.toThrow(
      'git knows no commit "--output=x"; check its spelling, or fetch it first',
    );
    await expect(problemsInFolder(folderWith(files), 'main')).rejects.toThrow(
      '--since needs a git repository',
    );
  });
});

it('checks each page exactly once when threads share the work', async () => {
  const names = Array.from({length: 320}, (_, index) => `docs/page-${1000 + index}.mdx`);
  const page = loosePage(`{name}\n\n${'Some *text* to keep a thread busy.\n\n'.repeat(60)}`);
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, page])));
  expect(placesOf(await problemsInFolder(folder))).toEqual(
    names.map((name) => `${name}:6 [javascript]`),
  );
});

it('has each rule in the manual, under its severity', () => {
  const manual = readFileSync(
    path.join(ROOT, 'docs/contributing/documentation/checks.mdx'),
    'utf8',
  );
  const listed = (heading) => {
    const section = manual.split('\n## ').find((text) => text.startsWith(heading));
    return section.match(/(?<=^\| `)[a-z-]+/gm).sort();
  };
  const rules = Object.entries({...PAGE_RULES, ...SITE_RULES});
  const idsOf = (wanted) =>
    rules
      .filter(([, [severity]]) => (severity === 'warning') === (wanted === 'warning'))
      .map(([id]) => id)
      .sort();
  expect(listed('Errors')).toEqual(idsOf('error'));
  expect(listed('Warnings')).toEqual(idsOf('warning'));
});
