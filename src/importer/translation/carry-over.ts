// Sphinx's catalogues are keyed by RST, and ours by MDX. So the checkout is converted once in each
// language, and every passage of an English page is paired with the same one of its translation.
import {asFuzzy, entryFor, headerFor, isInUse} from '../../content/catalogues/catalogue.ts';
import type {Entry} from '../../content/catalogues/catalogue.ts';
import {catalogueFile, domainOf} from '../../content/catalogues/files.ts';
import {passagesOf} from '../../content/catalogues/passages.ts';
import {messageOf, templatesOf} from '../../content/catalogues/templates.ts';
import {progressOf, type Progress} from '../../content/catalogues/progress.ts';
import {writePo} from '../../content/catalogues/write-po.ts';
import {parseFrontMatter} from '../../content/front-matter.ts';
import {parseMdx} from '../../content/parse.ts';
import {fileOf} from '../../content/addresses.ts';
import type {Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import type {Edition, Page} from '../convert/page.ts';
import {projectOf, readPages} from '../convert/read-pages.ts';
import {Catalogues, languagesIn} from './catalogues.ts';
import {openingOf, pairUp, type EnglishPassage} from './pair.ts';

export interface CarriedLanguage extends Progress {
  /** The text of each catalogue, by its path in the content folder. */
  files: Map<string, string>;
}

/** `written` is the MDX of each English page, by id. */
export function carryOver(
  edition: Edition,
  locales: string[] | 'all',
  written: ReadonlyMap<string, string>,
  problems: Problem[],
): CarriedLanguage[] {
  const languages = locales === 'all' ? [...languagesIn(edition.checkout).keys()] : locales;
  const sources = [...new Set(languages)]
    .filter((language) => language !== edition.language)
    .map((language) => ({
      language,
      catalogues: new Catalogues(edition.checkout, language, problems),
    }));
  if (sources.length === 0) return [];
  if (edition.catalogues) {
    throw new Refusal('--lang translates the pages, and --locales needs them as written; give one');
  }

  const english = new Map(Array.from(written, ([id, mdx]) => [id, passagesIn(mdx)]));
  const templates = templatesOf(
    Array.from(english, ([id, passages]) => ({
      id,
      file: fileOf(id),
      messages: passages.flatMap(({message}) => message ?? []),
    })),
  );
  const carried = sources.map((source) => {
    const {found, headers} = translationsIn({...edition, ...source}, english, problems);
    const catalogues = Array.from(templates, ([domain, template]) => ({
      file: catalogueFile(source.language, domain),
      header: headerFor(source.language, headers.get(domain)),
      entries: template.map((message) => {
        const {translation, flags, comments} = found.get(`${domain}/${message.id}`) ?? message;
        return {...message, translation, flags, comments};
      }),
    }));
    return {
      ...progressOf(
        source.language,
        catalogues.flatMap(({entries}) => entries),
      ),
      files: new Map(catalogues.map((catalogue) => [catalogue.file, writePo(catalogue)])),
    };
  });
  return carried.filter(({translated, fuzzy}) => locales !== 'all' || translated + fuzzy > 0);
}

/** Read back from its text, as a build will read it. */
function passagesIn(mdx: string): EnglishPassage[] {
  const passages = passagesOf(parseMdx(mdx), parseFrontMatter(mdx).frontMatter);
  return passages.map((passage) => ({
    message: messageOf(passage),
    opening: openingOf(passage),
  }));
}

function translationsIn(
  edition: Edition & {catalogues: Catalogues},
  english: ReadonlyMap<string, EnglishPassage[]>,
  problems: Problem[],
) {
  /** By domain and message. */
  const found = new Map<string, Entry>();
  const headers = new Map<string, Entry>();
  const {catalogues} = edition;

  const convert = (): Page[] => {
    const {pages} = readPages(edition, [], () => undefined);
    const project = projectOf(pages, edition);
    for (const page of pages) {
      const [domain, source] = [domainOf(page.id), page.translator?.catalogue];
      if (catalogues.includesDoubtful && !page.translator?.hasDoubts) continue;
      if (source)
        headers.set(domain, withCredits(headers.get(domain) ?? source.header, source.header));
      for (const entry of pairUp(english.get(page.id) ?? [], page, project)) {
        const known = found.get(`${domain}/${entry.id}`);
        const carried = catalogues.includesDoubtful ? asFuzzy(entry) : entry;
        if (!known || (isInUse(carried) && !isInUse(known)))
          found.set(`${domain}/${entry.id}`, carried);
      }
    }
    return pages;
  };

  const pages = convert();
  catalogues.reportUnread();
  // The English pages' own problems have been reported.
  for (const page of pages)
    problems.push(...page.problems.filter(({file}) => file.endsWith('.po')));
  // A fuzzy title must not reach the links to its page, so these have a conversion of their own.
  if (pages.some(({translator}) => translator?.hasDoubts)) {
    catalogues.includesDoubtful = true;
    convert();
  }
  return {found, headers};
}

function withCredits(header: Entry, other: Entry): Entry {
  const added = other.comments.filter((line) => !header.comments.includes(line));
  const {translation, comments} = header;
  return entryFor('', {translation, comments: [...comments, ...added]});
}
