import {readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {digestOf} from '../../support/digest.ts';
import {versionOfCode} from '../../support/package.ts';
import type {Problem} from '../../support/problem.ts';
import {readResource} from '../compiler/resources.ts';
import {isInUse} from './catalogue.ts';
import {catalogueFile, listDomains, listLanguages, readCatalogue, SITE_WORDS} from './files.ts';
import {faultOf} from './vet.ts';
import {faultOfWords} from './words.ts';

export const CATALOGUE_RULES = ['bad-catalogue', 'bad-translation'];

/** Why readers would see English where someone has written a translation. */
export function catalogueProblems(
  contentFolder: string,
  isWanted: (file: string) => boolean,
  cacheFolder?: string,
): Problem[] {
  let version: string | undefined;
  return listLanguages(contentFolder).flatMap((language) =>
    listDomains(contentFolder, language).flatMap((domain) => {
      const file = catalogueFile(language, domain);
      if (!isWanted(file)) return [];
      const find = () => problemsIn(contentFolder, file, domain);
      if (!cacheFolder) return find();
      version ??= versionOfCode(/^content\b/);
      const key = `${version} ${readResource(contentFolder, file).digest}`;
      return remembered(path.join(cacheFolder, `catalogue-${digestOf(file)}.json`), key, find);
    }),
  );
}

function problemsIn(contentFolder: string, file: string, domain: string): Problem[] {
  const {entries, problems} = readCatalogue(contentFolder, file);
  const faults = entries.filter(isInUse).flatMap((entry): Problem | [] => {
    const {id, translation, line = 1} = entry;
    const fault = domain === SITE_WORDS ? faultOfWords(entry) : faultOf(translation, id);
    if (!fault) return [];
    const message = `this translation is not shown, as it ${fault}`;
    return {file, line, severity: 'warning', message, rule: 'bad-translation'};
  });
  return [...problems, ...faults];
}

function remembered(file: string, key: string, find: () => Problem[]): Problem[] {
  try {
    const known = JSON.parse(readFileSync(file, 'utf8')) as {key: string; problems: Problem[]};
    if (known.key === key) return known.problems;
  } catch {
    // Never written, or written only in part.
  }
  const problems = find();
  writeFileSync(file, JSON.stringify({key, problems}));
  return problems;
}
