import {InvalidArgumentError} from 'commander';
import {LANGUAGE_CODE} from '../content/languages.ts';
import {languagesToBuild, type Languages} from '../site/editions/languages.ts';
import {shownPath} from '../site/folders.ts';
import type {Target} from '../site/target.ts';

export function parseLanguage(code: string): string {
  if (LANGUAGE_CODE.test(code) && code !== 'all') return code;
  throw new InvalidArgumentError('Give one language, such as fr or zh_CN.');
}

export function parseLanguages(list: string, earlier: Languages = []): Languages {
  const codes = list.trim().split(/[\s,]+/);
  if (earlier === 'all' || codes.includes('all')) return 'all';
  if (codes.every((code) => LANGUAGE_CODE.test(code))) return [...new Set([...earlier, ...codes])];
  throw new InvalidArgumentError('Give languages, such as fr or en,fr,zh_CN, or all.');
}

/** Refuses a language that the content folder does not have. */
export function inLanguage(target: Target, language: string | undefined): Target {
  if (language === undefined) return target;
  const shown = (folder: string) => shownPath(folder, target.userFolder);
  languagesToBuild([target.contentFolder], [language], shown);
  return {...target, language};
}
