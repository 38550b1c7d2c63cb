import {byPosition} from '../../support/problem.ts';
import {PageStore, type CompiledPages} from '../analysis/store.ts';
import {readSettings} from '../settings.ts';
import {changesSince, type Changes} from './changes.ts';
import {problemsFrom, type ContentProblem} from './rule.ts';
import {SITE_RULES} from './rules.ts';
import {siteOf} from './site.ts';

export interface CheckOptions {
  /** A git ref: warnings are kept only for files that have changed since. */
  since?: string;
  cacheFolder?: string;
  allowsCode?: boolean;
}

export async function checkContent(folder: string, {since, cacheFolder}: CheckOptions = {}) {
  readSettings(folder); // Refuses the settings that a build would refuse.
  const changes = since === undefined ? undefined : changesSince(folder, since);
  const pages = await new PageStore(folder, cacheFolder).all();
  const isWanted = ({severity, file}: ContentProblem) =>
    severity === 'error' || !changes || changes.changed.has(file);
  return {pages: pages.size, problems: problemsOf(folder, pages, changes).filter(isWanted)};
}

/** What every rule finds, in file order, with paths from the content folder. */
export function problemsOf(
  folder: string,
  pages: CompiledPages,
  changes?: Changes,
): ContentProblem[] {
  return [
    ...[...pages.values()].flatMap((page) => page.problems),
    ...problemsFrom(SITE_RULES, {...siteOf(folder, pages), changes}),
  ].sort(byPosition);
}
