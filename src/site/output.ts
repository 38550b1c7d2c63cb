import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import path from 'node:path';
import {isInside} from '../support/paths.ts';
import {Refusal} from '../support/refusal.ts';
import {SITE_MARK} from './folders.ts';

/**
 * Has `fill` write a site into a draft folder, which takes the place of `outDir` only if it
 * succeeds. Refuses to replace anything but an earlier site.
 */
export async function replaceOutput(
  outDir: string,
  contentFolders: string[],
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  const folder = existsSync(outDir) ? realpathSync(outDir) : outDir;
  const objection = objectionTo(folder, contentFolders);
  if (objection) throw new Refusal(`${outDir} ${objection}; give --out-dir a new or empty folder`);

  const beside = (role: string) =>
    path.join(path.dirname(folder), `.${path.basename(folder)}.odoo-docs-${role}`);
  const [draft, previous] = [beside('draft'), beside('previous')];
  const tidy = () => {
    for (const leftover of [draft, previous]) rmSync(leftover, {recursive: true, force: true});
  };
  tidy();
  mkdirSync(draft, {recursive: true});
  try {
    await fill(draft);
    if (existsSync(folder)) renameSync(folder, previous);
    renameSync(draft, folder);
  } finally {
    if (existsSync(previous) && !existsSync(folder)) renameSync(previous, folder);
    tidy();
  }
}

function objectionTo(folder: string, contentFolders: string[]): string | undefined {
  for (const content of contentFolders) {
    if (isInside(folder, content)) return 'holds the content folder';
    const source = ['docs', 'redirects', 'static'].find((name) =>
      isInside(path.join(content, name), folder),
    );
    if (source) return `is part of the content folder's ${source}/`;
  }
  if (!existsSync(folder)) return undefined;
  if (!statSync(folder).isDirectory()) return 'is a file';
  const entries = readdirSync(folder);
  if (entries.includes('.git')) return 'is a git repository, and a build would delete its history';
  const isOurs = entries.length === 0 || entries.includes(SITE_MARK);
  return isOurs ? undefined : 'holds files that odoo-docs did not build';
}
