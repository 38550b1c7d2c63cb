import path from 'node:path';
import type {Command} from 'commander';
import {formatAnnotation, summarise} from '../content/checks/report.ts';
import {formatProblem} from '../support/problem.ts';
import {count} from '../support/wording.ts';
import {cacheFolderFor, shownPath} from '../site/folders.ts';
import {configOption, noteIgnoredCode, targetFor} from './site-options.ts';

interface Options {
  since?: string;
  all?: boolean;
  strict?: boolean;
  config?: string;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('Report mistakes in pages and redirects, without a build.')
    .argument('[content]', 'the folder that holds docs/ (default: the current folder)')
    .option('--since <ref>', 'warn only about files changed since a git commit or branch')
    .option('--all', 'warn about the style of imported text too')
    .option('--strict', 'fail on warnings too')
    .addOption(configOption())
    .addHelpText('after', '\nExample:\n  odoo-docs check --since origin/main --strict')
    .action(check);
}

async function check(content: string | undefined, options: Options): Promise<void> {
  const {since, all, strict, config} = options;
  const {checkContent} = await import('../content/checks/check.ts');
  const target = targetFor(content, config);
  const {contentFolder, userFolder} = target;
  noteIgnoredCode(target);
  const {pages, problems, imported} = await checkContent(contentFolder, {
    since,
    all,
    cacheFolder: cacheFolderFor(contentFolder),
    allowsCode: target.config !== undefined,
  });
  for (const problem of problems) {
    const file = path.join(contentFolder, problem.file);
    console.log(formatProblem({...problem, file: shownPath(file, userFolder)}));
    // The log shows an annotation without its file, so the plain line stays.
    if (process.env.GITHUB_ACTIONS === 'true') {
      const workspace = process.env.GITHUB_WORKSPACE ?? userFolder;
      process.stdout.write(`${formatAnnotation({...problem, file}, workspace)}\n`);
    }
  }
  if (imported > 0)
    console.log(
      `Not shown: ${count(imported, 'warning')} about imported text; add --all for them.`,
    );
  console.log(summarise(pages, problems));
  if (problems.some(({severity}) => strict || severity === 'error')) process.exitCode = 1;
}
