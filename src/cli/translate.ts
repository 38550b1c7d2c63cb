import path from 'node:path';
import type {Command} from 'commander';
import {describeProgress} from '../content/catalogues/progress.ts';
import type {Languages} from '../site/editions/languages.ts';
import {cacheFolderFor, shownPath} from '../site/folders.ts';
import {formatProblem} from '../support/problem.ts';
import {count} from '../support/wording.ts';
import {parseLanguages} from './language-options.ts';
import {configOption, noteIgnoredCode, targetFor} from './site-options.ts';

interface Options {
  lang?: Languages;
  config?: string;
}

const EXAMPLES = `
Templates are locale/*.pot, and catalogues locale/<language>/*.po.

Examples:
  odoo-docs translate
  odoo-docs translate ../docs-17 --lang de`;

export function addTranslateCommand(program: Command): void {
  program
    .command('translate')
    .description('Write gettext templates from the pages, and update the catalogues with them.')
    .argument('[content]', 'the folder that holds docs/ (default: the current folder)')
    .option('--lang <codes>', 'update or start only these languages', parseLanguages)
    .addOption(configOption())
    .addHelpText('after', EXAMPLES)
    .action(translate);
}

async function translate(content: string | undefined, {lang, config}: Options): Promise<void> {
  const {translateContent} = await import('../content/catalogues/translate.ts');
  const target = targetFor(content, config);
  const {contentFolder, userFolder} = target;
  noteIgnoredCode(target);
  const shown = (file: string) => shownPath(path.join(contentFolder, file), userFolder);
  const {messages, progress, problems} = await translateContent(contentFolder, {
    languages: lang === 'all' ? undefined : lang,
    cacheFolder: cacheFolderFor(contentFolder),
    allowsCode: config !== undefined,
  });

  for (const problem of problems) {
    console.error(formatProblem({...problem, file: shown(problem.file), severity: 'error'}));
  }
  if (messages !== undefined) {
    console.log(`The templates in ${shown('locale')} hold ${count(messages, 'message')}.`);
  }
  for (const language of progress) console.log(describeProgress(language));
  if (problems.length > 0) {
    const left =
      messages === undefined ? 'nothing was written' : 'their languages were not updated';
    console.error(`${count(problems.length, 'error')}; ${left}.`);
    process.exitCode = 1;
  } else if (progress.length === 0)
    console.log('To start a language, add --lang, as in --lang de.');
}
