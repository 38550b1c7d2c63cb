import {existsSync, mkdirSync, readdirSync, renameSync, rmSync} from 'node:fs';
import path from 'node:path';
import {Refusal} from '../../support/refusal.ts';
import {runDocusaurus} from '../docusaurus.ts';
import {MEDIA_FOLDER, SITE_MARK} from '../folders.ts';
import {folderOf, pathOf, type Edition} from '../../support/edition.ts';
import {writeEntrances} from './entrances.ts';
import type {Plan} from './plan.ts';

export type LocalEdition = Edition & {contentFolder: string};

/**
 * Adds one edition to the site in `outDir`, from a process of its own. English must come before
 * the translations of its version, as their folders lie inside its own.
 */
export async function buildEdition(
  edition: LocalEdition,
  plan: Plan,
  {outDir, ...shared}: {outDir: string; userFolder: string; config?: string},
): Promise<void> {
  const folder = path.resolve(outDir, folderOf(edition));
  await runDocusaurus(
    {command: 'build', options: {outDir: folder}},
    {
      contentFolder: edition.contentFolder,
      language: edition.language,
      ...shared,
      url: plan.origin,
      baseUrl: plan.root + folderOf(edition),
      mediaUrl: `${plan.root}${MEDIA_FOLDER}/`,
      editions: plan.editions,
    },
  );
  refuseOverlap(edition, plan, outDir);
  if (folderOf(edition)) {
    moveInto(path.join(folder, MEDIA_FOLDER), path.join(outDir, MEDIA_FOLDER));
    renameSync(path.join(folder, SITE_MARK), path.join(outDir, SITE_MARK));
  }
  writeEntrances(edition, plan, outDir);
}

function refuseOverlap(edition: Edition, {editions}: Plan, outDir: string): void {
  const [name, own] = [pathOf(edition), folderOf(edition)];
  const covered = editions
    .map(folderOf)
    .find((other) => other !== own && other.startsWith(own) && existsSync(path.join(outDir, other)))
    ?.slice(0, -1);
  if (covered === undefined) return;
  throw new Refusal(
    `the edition ${name} has a page, a redirect or a static file at /${covered}/, ` +
      `where the edition ${covered} belongs; rename it`,
  );
}

/** Pictures and downloads are named by their content, so one replaces only a copy of itself. */
function moveInto(source: string, shared: string): void {
  if (!existsSync(source)) return;
  mkdirSync(shared, {recursive: true});
  for (const entry of readdirSync(source, {withFileTypes: true})) {
    const move = entry.isDirectory() ? moveInto : renameSync;
    move(path.join(source, entry.name), path.join(shared, entry.name));
  }
  rmSync(source, {recursive: true});
}
