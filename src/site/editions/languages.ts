import {listLanguages} from '../../content/catalogues/files.ts';
import {readSettings} from '../../content/settings.ts';
import {Refusal} from '../../support/refusal.ts';

/** What `--lang` asks for. */
export type Languages = string[] | 'all';

/**
 * Each folder in each of the wanted languages that it has: its own, and those of its catalogues.
 * Refuses a language that no folder has, and a folder that has none.
 */
export function languagesToBuild(
  contentFolders: string[],
  wanted: Languages | undefined,
  shown: (folder: string) => string,
): {contentFolder: string; language: string}[] {
  const offers = contentFolders.map((contentFolder) => {
    const own = readSettings(contentFolder).language;
    const offered = [...new Set([own, ...(wanted ? listLanguages(contentFolder) : [])])];
    const chosen = offered.filter((code) => !Array.isArray(wanted) || wanted.includes(code));
    return {contentFolder, offered, chosen};
  });
  for (const language of Array.isArray(wanted) ? wanted : []) {
    const isOffered = offers.some(({offered}) => offered.includes(language));
    const lacking = offers.find(({chosen}) => !isOffered || chosen.length === 0);
    if (!lacking) continue;
    throw new Refusal(
      `${shown(lacking.contentFolder)} has no catalogue in locale/${language}; ` +
        `choose from ${lacking.offered.join(', ')}, or start one with "odoo-docs translate --lang ${language}"`,
    );
  }
  return offers.flatMap(({contentFolder, chosen}) =>
    chosen.map((language) => ({contentFolder, language})),
  );
}
