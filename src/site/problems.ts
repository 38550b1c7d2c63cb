import path from 'node:path';
import {brokenLinks} from '../content/compiler/broken-links.ts';
import type {CompiledPages} from '../content/compiler/store.ts';
import {byPosition, formatProblem, type Problem} from '../support/problem.ts';
import {shownPath} from './folders.ts';
import type {Target} from './target.ts';

/** Its message is a line for each problem, and it has no stack trace for Docusaurus to print. */
export class FailedBuild extends Error {
  override name = 'FailedBuild';

  constructor(lines: string[]) {
    super(lines.join('\n'));
    this.stack = this.message;
  }
}

/** A line for each mistake that stops the pages from being published. */
export function problemsIn(pages: CompiledPages, target: Target): string[] {
  const problems = [...pages.values()].flatMap((page) => [
    ...page.problems,
    ...brokenLinks(page, pages),
  ]);
  return linesFor(problems, target);
}

export function linesFor(problems: Problem[], {contentFolder, userFolder}: Target): string[] {
  return problems.toSorted(byPosition).map((problem) => {
    const file = shownPath(path.join(contentFolder, problem.file), userFolder);
    return formatProblem({...problem, file});
  });
}
