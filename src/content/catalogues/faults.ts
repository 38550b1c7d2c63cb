import type {Problem} from '../../support/problem.ts';
import {isInUse, type Entry} from './catalogue.ts';
import {catalogueFile, listDomains, listLanguages, readCatalogue, SITE_WORDS} from './files.ts';
import {vet} from './vet.ts';
import {faultOfWords} from './words.ts';

export function faultOf(entry: Entry, domain: string): string | undefined {
  if (domain === SITE_WORDS) return faultOfWords(entry);
  const verdict = vet(entry.translation, entry.id);
  return 'fault' in verdict ? verdict.fault : undefined;
}

/** Why readers would see English where someone has written a translation. */
export function catalogueProblems(contentFolder: string, isWanted: (file: string) => boolean) {
  return listLanguages(contentFolder).flatMap((language) =>
    listDomains(contentFolder, language).flatMap((domain): Problem[] => {
      const file = catalogueFile(language, domain);
      if (!isWanted(file)) return [];
      const {entries, problems} = readCatalogue(contentFolder, file);
      const faults = entries.filter(isInUse).flatMap((entry): Problem | [] => {
        const [fault, line = 1] = [faultOf(entry, domain), entry.line];
        if (!fault) return [];
        const message = `this translation is not shown, as it ${fault}`;
        return {file, line, severity: 'warning', message, rule: 'bad-translation'};
      });
      return [...problems, ...faults];
    }),
  );
}
