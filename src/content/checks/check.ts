import {readSettings} from '../settings.ts';
import {byPosition, type Problem} from '../../support/problem.ts';
import {changesSince} from './changes.ts';
import {SITE_RULES} from './rules.ts';
import {readSite} from './site.ts';

export interface CheckResult {
  pages: number;
  /** In file order, with paths from the content folder. */
  problems: Problem[];
}

/** Runs every rule. With `since`, a git ref, warnings are kept only for files that changed. */
export async function checkContent(folder: string, since?: string): Promise<CheckResult> {
  readSettings(folder); // Refuses the settings that a build would refuse.
  const changes = since === undefined ? undefined : changesSince(folder, since);
  const site = {...(await readSite(folder)), changes};
  const problems = [
    ...[...site.pages.values()].flatMap((page) => page.problems),
    ...Object.entries(SITE_RULES).flatMap(([rule, [severity, find]]) =>
      [...find(site)].map((finding): Problem => ({...finding, severity, rule})),
    ),
  ];
  const isWanted = ({severity, file}: Problem) =>
    severity === 'error' || !changes || changes.changed.has(file);
  return {pages: site.pages.size, problems: problems.filter(isWanted).sort(byPosition)};
}
