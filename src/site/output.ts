import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import {rmdir} from 'node:fs/promises';
import path from 'node:path';
import {acquireLock} from '../support/lock.ts';
import {isInside} from '../support/paths.ts';
import {Refusal} from '../support/refusal.ts';
import {SITE_MARK} from './folders.ts';

const LOCK = 'lock';

/**
 * Has `fill` write a site into a draft folder, which takes the place of `outDir` only if it
 * succeeds. Refuses to replace anything but an earlier site, and waits for another build into it.
 */
export async function replaceOutput(
  outDir: string,
  contentFolders: string[],
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  const folder = existsSync(outDir) ? realpathSync(outDir) : outDir;
  const objection = objectionTo(folder, contentFolders);
  if (objection) throw new Refusal(`${outDir} ${objection}; give --out-dir a new or empty folder`);

  const drafts = path.join(path.dirname(folder), `.${path.basename(folder)}.odoo-docs-draft`);
  const lock = await acquireLock(path.join(drafts, LOCK), () => {
    console.log(`Waiting for another build into ${outDir}…`);
  }).catch((cause: unknown) => {
    const {code = 'failure'} = cause as NodeJS.ErrnoException;
    throw new Refusal(`cannot write beside ${outDir} (${code}); give --out-dir another folder`);
  });
  const [draft, previous] = [path.join(drafts, 'site'), path.join(drafts, 'previous')];
  const tidy = () => {
    if (existsSync(previous) && !existsSync(folder)) renameSync(previous, folder);
    for (const name of readdirSync(drafts).filter((name) => name !== LOCK)) {
      rmSync(path.join(drafts, name), {recursive: true, force: true});
    }
  };
  try {
    tidy();
    // For what a killed build leaves, until the next one removes it.
    writeFileSync(path.join(drafts, '.gitignore'), '*\n');
    mkdirSync(draft);
    await fill(draft);
    if (!lock.isHeld()) throw new Error(`another build has taken over ${outDir}; build again`);
    if (existsSync(folder)) renameSync(folder, previous);
    renameSync(draft, folder);
  } finally {
    if (lock.isHeld()) tidy();
    lock.release();
    await rmdir(drafts).catch(() => 'The next build is at work in it.');
  }
}

function objectionTo(folder: string, contentFolders: string[]): string | undefined {
  for (const content of contentFolders) {
    if (isInside(folder, content)) return 'holds the content folder';
    const source = ['docs', 'locale', 'redirects', 'src', 'static'].find((name) =>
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
