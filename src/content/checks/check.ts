import path from 'node:path';
import {byPosition, type Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import {didYouMean} from '../../support/wording.ts';
import {PageStore, type Survey} from '../analysis/store.ts';
import {CATALOGUE_RULES, catalogueProblems} from '../catalogues/faults.ts';
import {readSettings, SETTINGS_FILE} from '../settings.ts';
import {changesSince, type Changes} from './changes.ts';
import {problemsFrom, type ContentProblem} from './rule.ts';
import {PAGE_RULES, SITE_RULES} from './rules.ts';
import {siteOf} from './site.ts';

export interface CheckOptions {
  /** A git ref: warnings are kept only for files that have changed since. */
  since?: string;
  cacheFolder?: string;
  allowsCode?: boolean;
}

export async function checkContent(folder: string, options: CheckOptions = {}) {
  const {since, cacheFolder, allowsCode} = options;
  const changes = since === undefined ? undefined : changesSince(folder, since);
  const survey = await new PageStore(folder, cacheFolder, {allowsCode}).survey();
  const isWanted = ({severity, file}: ContentProblem) =>
    severity === 'error' || !changes || changes.changed.has(file);
  const isRead = (file: string) => changes?.changed.has(file) ?? true;
  const problems = problemsOf(survey, changes, catalogueProblems(folder, isRead, cacheFolder));
  return {pages: survey.served.size, problems: problems.filter(isWanted)};
}

/** What the rules find, in file order, with paths from the content folder. */
export function problemsOf(
  survey: Survey,
  changes?: Changes,
  inCatalogues: Problem[] = [],
): ContentProblem[] {
  const {rules = {}} = readSettings(survey.folder);
  const known = [...Object.keys({...PAGE_RULES, ...SITE_RULES}), ...CATALOGUE_RULES];
  const unknown = Object.keys(rules).find((rule) => !known.includes(rule));
  if (unknown !== undefined) {
    const remedy = didYouMean(unknown, known, 'use the id at the end of a message');
    throw new Refusal(
      `${path.join(survey.folder, SETTINGS_FILE)}: no rule "${unknown}"; ${remedy}`,
    );
  }
  return [
    ...[...survey.pages.values()].flatMap((page) => page.problems),
    ...problemsFrom(SITE_RULES, {...siteOf(survey), changes}),
    ...inCatalogues.map((problem) => ({...problem, isFatal: false})),
  ]
    .filter(({rule, isFatal}) => isFatal || rules[rule] !== 'off')
    .sort(byPosition);
}
