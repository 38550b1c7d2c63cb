import {existsSync, realpathSync, rmSync} from 'node:fs';
import path from 'node:path';
import {isInside} from '../../support/paths.ts';
import type {Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import {PageStore} from '../analysis/store.ts';
import {readSettings} from '../settings.ts';
import {categoryMessages} from './categories.ts';
import {templatesOf} from './templates.ts';
import {wordsTemplate} from './words.ts';
import {writeAtomically} from '../../support/write.ts';
import {entryFor, headerFor} from './catalogue.ts';
import type {Catalogue, Entry} from './catalogue.ts';
import {
  catalogueFile,
  listDomains,
  listLanguages,
  listTemplates,
  LOCALE,
  readCatalogue,
  SITE_WORDS,
  templateFile,
} from './files.ts';
import {progressOf, type Progress} from './progress.ts';
import {updateEntries, type Domains} from './update.ts';
import {writePo} from './write-po.ts';

export interface TranslateOptions {
  /** By default, each that has a catalogue. */
  languages?: string[];
  cacheFolder?: string;
  allowsCode?: boolean;
}

export interface TranslateResult {
  /** How many the pages have; unknown if one of them cannot be read. */
  messages?: number;
  progress: Progress[];
  /** What kept a file from being written. */
  problems: Problem[];
}

/** Writes a content folder's templates, and updates its catalogues with them. */
export async function translateContent(
  contentFolder: string,
  {languages, cacheFolder, allowsCode}: TranslateOptions = {},
): Promise<TranslateResult> {
  const {title, language: source} = readSettings(contentFolder);
  if (languages?.includes(source)) {
    throw new Refusal(`the pages are written in "${source}"; give --lang another language`);
  }
  const store = new PageStore(contentFolder, cacheFolder, {allowsCode, listsMessages: true});
  const {pages, categories, files} = await store.survey();
  // The translations of such a page would be taken for obsolete.
  const unreadable = [...pages.values()].flatMap(({isParsed, problems}) =>
    problems.filter(({rule, isFatal}) => isFatal && (!isParsed || rule === 'front-matter')),
  );
  if (unreadable.length > 0) return {progress: [], problems: unreadable};

  const templates = templatesOf([...pages.values(), ...categoryMessages(categories, files)]);
  const messages = [...templates.values()].flat().length;
  const withWords = (language: string) =>
    new Map([...templates, [SITE_WORDS, wordsTemplate(title, language)]]);
  writeTemplates(contentFolder, withWords(source));
  const results = (languages ?? listLanguages(contentFolder)).map((language) =>
    updateLanguage(contentFolder, language, withWords(language)),
  );
  return {
    messages,
    progress: results.flatMap((result) => ('problems' in result ? [] : result)),
    problems: results.flatMap((result) => ('problems' in result ? result.problems : [])),
  };
}

function writeTemplates(contentFolder: string, templates: Domains): void {
  const header = headerFor('', entryFor('', {comments: [MADE_BY_US]}));
  for (const [domain, entries] of templates) {
    save(contentFolder, templateFile(domain), {header, entries});
  }
  for (const file of listTemplates(contentFolder).map(templateFile)) {
    const isStale = ![...templates.keys()].map(templateFile).includes(file);
    const isOurs =
      isStale && readCatalogue(contentFolder, file).header.comments.includes(MADE_BY_US);
    if (isOurs) rmSync(path.join(contentFolder, file));
  }
}

const MADE_BY_US = 'Made from the pages by "odoo-docs translate", which replaces any edit.';

/** Updates or starts a language's catalogues. If any has a part that would be lost, none changes. */
function updateLanguage(
  contentFolder: string,
  language: string,
  templates: Domains,
): Progress | {problems: Problem[]} {
  const catalogues = new Map(
    listDomains(contentFolder, language).map((domain) => [
      domain,
      readCatalogue(contentFolder, catalogueFile(language, domain)),
    ]),
  );
  const problems = [...catalogues.values()].flatMap((catalogue) => catalogue.problems);
  if (problems.length > 0) return {problems};

  const before = new Map([...catalogues].map(([domain, {entries}]) => [domain, entries]));
  const updated = updateEntries(templates, before);
  // A moved page's translations are written to their new file before they leave the old one.
  const growth = ([domain, {length}]: [string, Entry[]]) =>
    length - (before.get(domain)?.length ?? 0);
  for (const [domain, entries] of [...updated].sort((a, b) => growth(b) - growth(a))) {
    // On Windows and macOS, emptying Sales.po would empty sales.po.
    if (!templates.has(domain) && templates.has(domain.toLowerCase())) continue;
    const header = headerFor(language, catalogues.get(domain)?.header);
    save(contentFolder, catalogueFile(language, domain), {header, entries});
  }
  updated.delete(SITE_WORDS);
  return progressOf(language, [...updated.values()].flat());
}

/** A file that says the same is left as it is, however its last editor wrapped it. */
function save(contentFolder: string, file: string, catalogue: Catalogue): void {
  const [known, text] = [readCatalogue(contentFolder, file), writePo(catalogue)];
  if (known.problems.length === 0 && writePo(known) === text) return;
  const full = path.join(contentFolder, file);
  const outside = [path.join(contentFolder, LOCALE), path.dirname(full)].find(
    (folder) => existsSync(folder) && !isInside(contentFolder, realpathSync(folder)),
  );
  if (outside) throw new Refusal(`${outside} is a link out of the content folder; copy it in`);
  writeAtomically(full, text);
}
