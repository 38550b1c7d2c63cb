import path from 'node:path';
import {toPosix} from '../../support/paths.ts';
import type {Problem} from '../../support/problem.ts';
import {count} from '../../support/wording.ts';

/** The line with which GitHub Actions shows a problem on a pull request. */
export function formatAnnotation(problem: Problem, workspace: string): string {
  const {file, line, column = 1, severity, message, rule} = problem;
  const name = escapeProperty(toPosix(path.relative(workspace, file)));
  return `::${severity} file=${name},line=${line},col=${column},title=${rule}::${escapeData(message)}`;
}

const escapeData = (text: string) => text.replace(/[%\p{Cc}]/gu, encodeURIComponent);
const escapeProperty = (text: string) => escapeData(text).replace(/[:,]/g, encodeURIComponent);

export function summarise(pages: number, problems: Problem[]): string {
  const errors = problems.filter(({severity}) => severity === 'error').length;
  const found = `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}`;
  return `Checked ${count(pages, 'page')}: ${problems.length > 0 ? found : 'no problems'}.`;
}
