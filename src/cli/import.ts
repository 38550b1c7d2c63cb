import {existsSync} from 'node:fs';
import path from 'node:path';
import {setFlagsFromString} from 'node:v8';
import {InvalidArgumentError, type Command} from 'commander';
import {describeProgress} from '../content/catalogues/progress.ts';
import {fromUserFolder} from '../support/paths.ts';
import type {ImportResult} from '../importer/import.ts';
import {formatProblem, type Problem} from '../support/problem.ts';
import {count} from '../support/wording.ts';

interface Options {
  into: string;
  version?: string;
  lang?: string;
  pages?: string;
  python?: string[] | false;
  inventory?: Record<string, string> | false;
  locales?: string[] | 'all' | false;
  force?: boolean;
  dryRun?: boolean;
  strict?: boolean;
}

const matching = (pattern: RegExp, example: string) => (value: string) => {
  if (!pattern.test(value)) throw new InvalidArgumentError(`Give one such as ${example}.`);
  return value;
};

const language = matching(/^[a-z]{2,3}(_[A-Za-z\d]{2,4})?(@[a-z]+)?$/, 'fr or zh_CN');

const languages = (list: string) =>
  list === 'all' ? list : [...new Set(list.split(',').map((code) => language(code.trim())))];

const addTree = (folder: string, others: Options['python']) => [
  ...(others || []),
  fromUserFolder(folder),
];

function addInventory(value: string, others: Options['inventory']) {
  const [, name, file] = /^([\w.-]+)=(.+)$/.exec(value) ?? [];
  if (!name || !file) throw new InvalidArgumentError('Give one such as python=objects.inv.');
  return {...others, [name]: fromUserFolder(file)};
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .summary('convert a Sphinx checkout into a content folder')
    .description('Convert a checkout of odoo/documentation, or of another Sphinx project, to MDX.')
    .argument('<source>', 'the checkout: the folder that holds content/')
    .requiredOption('--into <content>', 'the content folder to write')
    .option(
      '--version <branch>',
      "the checkout's branch (default: its newest redirect file)",
      matching(/^\w[\w.-]*$/, '17.0 or saas-17.2'),
    )
    .option('--lang <code>', 'apply the translations in locale/<code>', language)
    .option('--locales <codes>', 'carry over the catalogues of fr,de… or of all', languages)
    .option('--pages <folder>', 'the folder of pages, within the checkout')
    .option('--python <folder>', 'read docstrings from this source tree (repeatable)', addTree)
    .option('--inventory <name=file>', "another project's objects.inv (repeatable)", addInventory)
    .option('--no-locales', "forget the last import's --locales")
    .option('--no-python', "forget the last import's --python")
    .option('--no-inventory', "forget the last import's --inventory")
    .option('--dry-run', 'show the plan, and change nothing')
    .option('--force', 'replace files that were edited or added since the last import')
    .option('--strict', 'exit with 1 if there are warnings')
    .addHelpText(
      'after',
      '\nExample:\n  odoo-docs import ../documentation --into ../docs-17 --version 17.0',
    )
    .action(run);
}

async function run(source: string, options: Options): Promise<void> {
  const {into, version, lang, pages, python, inventory, locales, force, dryRun, strict} = options;
  // An import is over before V8's costliest compiling has paid off. This saves about a tenth.
  for (const flag of ['--always-sparkplug', '--no-turbo-inlining']) setFlagsFromString(flag);
  const {importCheckout} = await import('../importer/import.ts');
  const {offerOf} = await import('../content/conflicts.ts');
  const result = await importCheckout({
    source: fromUserFolder(source),
    into: fromUserFolder(into),
    version,
    language: lang,
    pages,
    python: python === false ? [] : python,
    inventories: inventory === false ? {} : inventory,
    locales: locales === false ? [] : locales,
    force,
    dryRun,
    onProgress: process.stderr.isTTY ? showProgress : undefined,
  });
  const within = (folder: string) => (problem: Problem) => ({
    ...problem,
    file: path.join(folder, problem.file),
  });
  const problems = [
    ...result.sourceProblems.map(within(source)),
    ...result.contentProblems.map(within(into)).map((problem) => ({
      ...problem,
      message: problem.message.replaceAll(offerOf(''), () => path.join(into, offerOf(''))),
    })),
  ];
  const errors = problems.filter(({severity}) => severity === 'error').length;
  if (problems.length > 0) console.error(problems.map(formatProblem).join('\n'));
  const lines = [
    ...summary(result, into, errors, problems.length - errors),
    ...listChanges(result.changes, dryRun),
    ...(isClone(into) ? [CLONE_ADVICE] : []),
    ...(dryRun ? ['This was a dry run: nothing has changed.'] : []),
  ];
  console.log(lines.map((line) => line.replace(/\p{Cc}+/gu, ' ')).join('\n'));
  if (errors > 0 || (strict && problems.length > 0)) process.exitCode = 1;
}

function showProgress(step: string, done: number, total: number): void {
  if (done % 10 > 0 && done < total) return;
  process.stderr.cursorTo(0);
  if (done < total) process.stderr.write(`${step} page ${done} of ${total}`);
  process.stderr.clearLine(1);
}

function summary(
  {version, pages, resources, files, translation, locales, sourceProblems}: ImportResult,
  into: string,
  errors: number,
  warnings: number,
): string[] {
  const changes = Object.entries(files)
    .filter(([, amount]) => amount > 0)
    .map(([change, amount]) => `${amount.toLocaleString('en')} ${change}`);
  const lines = [
    `Imported ${count(pages, 'page')}${version ? ` of ${version}` : ''}, with ${count(resources, 'file')} that they use, into ${into}.`,
    `Files: ${changes.join(', ') || 'none'}. ${count(errors, 'error')}, ${count(warnings, 'warning')}.`,
  ];
  if (sourceProblems.some(({rule}) => rule === 'needs-odoo-source')) {
    lines.push(
      "The API reference lacks text. Import again with --python DIR for each source tree: Odoo's are odoo/odoo and odoo/upgrade-util.",
    );
  }
  if (translation) {
    const {messages, translated, repaired, rejected} = translation;
    const share = Math.floor((100 * translated) / Math.max(1, messages));
    lines.push(
      `Translated: ${share}%, ${translated.toLocaleString('en')} of ${count(messages, 'passage')}. ` +
        `Faulty markup: ${repaired.toLocaleString('en')} repaired, ${rejected.toLocaleString('en')} left in English.`,
    );
  }
  return [...lines, ...locales.map(describeProgress)];
}

const HEADINGS = {
  added: 'Added',
  updated: 'Updated',
  merged: 'Merged with your edits',
  replaced: 'Replaced by --force',
  moved: 'Moved',
  removed: 'Removed',
  conflict: 'In conflict',
  collision: 'Not imported, because the folder had files of these names',
};

const CLONE_ADVICE =
  'This is a clone of odoo-docs, whose own manual is in docs/. The better way to move in is ' +
  'a site of your own: install odoo-docs in an empty folder, run "npx odoo-docs init", and import there.';

const isClone = (folder: string) =>
  existsSync(path.join(fromUserFolder(folder), 'bin/odoo-docs.js'));

/** The files that were merely added or updated are many, so only a plan names them. */
function listChanges(changes: ImportResult['changes'], isPlan = false): string[] {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const files = changes.filter((change) => change.kind === kind);
    if (files.length === 0 || (!isPlan && ['added', 'updated'].includes(kind))) return [];
    const names = files.map(({file, from}) => `  ${from ? `${from} → ` : ''}${file}`);
    return [`${heading} (${files.length.toLocaleString('en')}):`, ...names];
  });
}
