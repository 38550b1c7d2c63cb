import path from 'node:path';
import type {Command} from 'commander';
import {formatAnnotation, summarise} from '../checks/report.ts';
import {fromUserFolder, isInside} from '../files/paths.ts';
import {formatProblem, type Problem} from '../problems/problem.ts';

interface Options {
  since?: string;
  strict?: boolean;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('report mistakes in pages and redirects, without a build')
    .argument('[content]', 'the folder that holds docs/ (default: the current folder)')
    .option('--since <ref>', 'warn only about files changed since a git commit or branch')
    .option('--strict', 'fail on warnings too')
    .addHelpText('after', '\nExample:\n  odoo-docs check --since origin/main --strict')
    .action(check);
}

async function check(content: string | undefined, {since, strict}: Options): Promise<void> {
  const {checkContent} = await import('../checks/check.ts');
  const folder = content === undefined ? process.cwd() : fromUserFolder(content);
  const {pages, problems} = await checkContent(folder, since);
  for (const problem of problems) {
    console.log(format({...problem, file: path.join(folder, problem.file)}));
  }
  console.log(summarise(pages, problems));
  if (problems.some(({severity}) => strict || severity === 'error')) process.exitCode = 1;
}

function format(problem: Problem): string {
  const here = fromUserFolder('.');
  const file = isInside(here, problem.file) ? path.relative(here, problem.file) : problem.file;
  const line = formatProblem({...problem, file});
  if (process.env.GITHUB_ACTIONS !== 'true') return line;
  // The log shows an annotation without its file, so the plain line stays.
  return `${line}\n${formatAnnotation(problem, process.env.GITHUB_WORKSPACE ?? here)}`;
}
