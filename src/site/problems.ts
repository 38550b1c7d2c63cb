import path from 'node:path';
import {problemsOf} from '../content/checks/check.ts';
import type {Survey} from '../content/analysis/store.ts';
import {byPosition, formatProblem, type Problem} from '../support/problem.ts';
import {FailedBuild} from './failed-build.ts';
import {shownPath} from './folders.ts';
import type {Target} from './target.ts';

/** Prints the errors that `check` finds. Throws for a fatal one whose rule `stops` the build. */
export function reportErrors(
  survey: Survey,
  target: Target,
  stops: (rule: string) => boolean,
): void {
  const errors = problemsOf(survey).filter(({severity}) => severity === 'error');
  const lines = linesFor(errors, target);
  if (errors.some(({isFatal, rule}) => isFatal && stops(rule))) throw new FailedBuild(lines);
  for (const line of lines) console.error(line);
}

export function linesFor(problems: Problem[], {contentFolder, userFolder}: Target): string[] {
  return problems.toSorted(byPosition).map((problem) => {
    const file = shownPath(path.join(contentFolder, problem.file), userFolder);
    return formatProblem({...problem, file});
  });
}
