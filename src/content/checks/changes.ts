import {spawnSync} from 'node:child_process';
import {Refusal} from '../../support/refusal.ts';

/** How a content folder differs from an earlier commit, by paths in that folder. */
export interface Changes {
  /** Added or edited, whether committed or not. */
  changed: Set<string>;
  removed: Set<string>;
}

/** Compares with the commit at which this branch left `ref`, so that others' later work is left out. */
export function changesSince(folder: string, ref: string): Changes {
  const git = (...args: string[]) => {
    const run = spawnSync('git', args, {cwd: folder, encoding: 'utf8', maxBuffer: Infinity});
    if (run.error) throw new Refusal('--since needs git; install it, or leave --since out');
    return run.status === 0 ? run.stdout : undefined;
  };
  const list = (...args: string[]) => {
    const names = git(...args);
    if (names === undefined) throw new Refusal(`"git ${args.join(' ')}" failed; run it to see why`);
    return names.split('\0').filter(Boolean);
  };

  if (git('rev-parse', '--git-dir') === undefined) {
    throw new Refusal(`--since needs a git repository, and ${folder} is not in one`);
  }
  const commit = git('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`)?.trim();
  if (commit === undefined) {
    throw new Refusal(`git knows no commit "${ref}"; check its spelling, or fetch it first`);
  }
  // A shallow clone may not hold the common ancestor.
  const base = git('merge-base', commit, 'HEAD')?.trim() ?? commit;
  const diff = ['diff', '--name-only', '--no-renames', '--relative', '-z'];
  const untracked = list('ls-files', '--others', '--exclude-standard', '-z');
  return {
    changed: new Set([...list(...diff, '--diff-filter=d', base, '--'), ...untracked]),
    removed: new Set(list(...diff, '--diff-filter=D', base, '--')),
  };
}
