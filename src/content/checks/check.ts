import path from 'node:path';
import {byPosition, type Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import {didYouMean} from '../../support/wording.ts';
import {PageStore, type Survey} from '../analysis/store.ts';
import {CATALOGUE_RULES, catalogueProblems} from '../catalogues/faults.ts';
import {readSettings, SETTINGS_FILE} from '../settings.ts';
import {changesSince, type Changes} from './changes.ts';
import {importedTest} from './imported.ts';
import {problemsFrom, type ContentProblem} from './rule.ts';
import {PAGE_RULES, SITE_RULES} from './rules.ts';
import {siteOf} from './site.ts';

export interface CheckOptions {
  /** A git ref: warnings are kept only for files that have changed since. */
  since?: string;
  /** Keeps the warnings about imported text too. */
  all?: boolean;
  cacheFolder?: string;
  allowsCode?: boolean;
}

export async function checkContent(folder: string, options: CheckOptions = {}) {
  const {since, all, cacheFolder, allowsCode} = options;
  const changes = since === undefined ? undefined : changesSince(folder, since);
  const survey = await new PageStore(folder, cacheFolder, {allowsCode}).survey();
  const isWanted = ({severity, file}: ContentProblem) =>
    severity === 'error' || !changes || changes.changed.has(file);
  const isRead = (file: string) => changes?.changed.has(file) ?? true;
  const found = problemsOf(survey, changes, catalogueProblems(folder, isRead, cacheFolder));
  const wanted = found.filter(isWanted);
  const isImported = importedTest(folder);
  const problems = all ? wanted : wanted.filter((problem) => !isImported(problem));
  return {pages: survey.served.size, problems, imported: wanted.length - problems.length};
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
