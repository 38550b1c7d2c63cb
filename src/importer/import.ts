import {fileOf, HOME} from '../content/addresses.ts';
import {byPosition, formatProblem, type Problem} from '../support/problem.ts';
import {count} from '../support/wording.ts';
import {openPython} from './autodoc/sources.ts';
import {Checkout} from './checkout/checkout.ts';
import {readCredit} from './checkout/credit.ts';
import {identityOf} from './checkout/identity.ts';
import {placeholderFiller} from './checkout/placeholders.ts';
import {copyRedirects} from './checkout/redirects.ts';
import {ContentFolder} from './content-folder.ts';
import type {Page} from './convert/page.ts';
import {projectOf, readPages} from './convert/read-pages.ts';
import {writePage} from './convert/write-page.ts';
import type {Options} from './merge/options.ts';
import {Inventories} from './references/inventories.ts';
import {summarise} from './tallies.ts';
import type {CarriedLanguage} from './translation/carry-over.ts';
import {Catalogues, languagesIn} from './translation/catalogues.ts';
import {coverageOf, type Coverage} from './translation/translator.ts';

export interface ImportOptions extends Options {
  onProgress?: (step: 'Reading' | 'Writing', done: number, total: number) => void;
}

export interface ImportResult {
  version?: string;
  pages: number;
  resources: number;
  files: ContentFolder['counts'];
  changes: ContentFolder['changes'];
  translation?: Coverage;
  locales: CarriedLanguage[];
  /** With paths from SOURCE. */
  sourceProblems: Problem[];
  /** With paths from the content folder. */
  contentProblems: Problem[];
}

/** Converts a Sphinx checkout into a content folder. */
export async function importCheckout(given: ImportOptions): Promise<ImportResult> {
  const folder = new ContentFolder(given);
  const options = {...given, ...folder.options};
  const checkout = await Checkout.open(options.source, options);
  const identity = identityOf(checkout);
  const {version = identity.branch, language = identity.language, onProgress} = options;
  const problems: Problem[] = [];
  // conf.py's language is that of the pages, unless the checkout has catalogues for it.
  const isOriginal =
    language === 'en' || (language === identity.language && !languagesIn(checkout).has(language));
  const catalogues = isOriginal ? undefined : new Catalogues(checkout, language, problems);
  const branch = version ?? 'master';
  const edition = {
    checkout,
    version: branch,
    language,
    catalogues,
    inventories: new Inventories(checkout, options.inventories),
    python: await openPython(checkout, options, branch),
    fillPlaceholders: placeholderFiller(checkout.conf, branch),
  };

  const {pages, refused} = readPages(edition, problems, (...state) =>
    onProgress?.('Reading', ...state),
  );
  for (const id of refused) folder.leave(fileOf(id));

  const project = projectOf(pages, edition);
  const written = new Map<string, string>();
  for (const [index, page] of pages.entries()) {
    const mdx = writePage(page, project);
    written.set(page.id, mdx);
    folder.write(fileOf(page.id), mdx);
    onProgress?.('Writing', index + 1, pages.length);
  }
  const resources = new Map(pages.flatMap((page) => [...page.resources]));
  for (const [name, {realPath}] of resources) folder.copy(`docs/${name}`, realPath);
  for (const [name, {realPath}] of project.staticFiles) folder.copy(`static/${name}`, realPath);
  catalogues?.reportUnread();
  const {locales: wanted = []} = options;
  const carrier = wanted.length > 0 ? await import('./translation/carry-over.ts') : undefined;
  const locales = carrier?.carryOver(edition, wanted, written, problems) ?? [];
  for (const [name, text] of locales.flatMap(({files}) => [...files])) folder.write(name, text);
  const {credit, files: notices} = readCredit(checkout);
  for (const [name, text] of [...copyRedirects(checkout, problems), ...notices])
    folder.write(name, text);
  const home = project.home?.name ?? HOME;
  if (home !== HOME) folder.write('redirects/home.txt', `${home}.rst ${HOME}.rst\n`);
  await folder.finish({title: identity.title, version, language, credit});

  const all = [
    ...problems,
    ...checkout.conf.problems,
    ...(edition.python?.problems ?? []),
    ...pages.flatMap(problemsOf),
    ...summarise(pages.flatMap((page) => page.tallies)),
  ];
  return {
    version,
    pages: pages.length,
    resources: resources.size + project.staticFiles.size,
    files: folder.counts,
    changes: folder.changes,
    translation: catalogues && coverageOf(pages.flatMap((page) => page.translator ?? [])),
    locales,
    // An included file, or a substitution, is converted each time that it is used.
    sourceProblems: [
      ...new Map(all.map((problem) => [formatProblem(problem), problem])).values(),
    ].sort(byPosition),
    contentProblems: folder.problems.sort(byPosition),
  };
}

function problemsOf({problems, unlistedWarnings, file}: Page): Problem[] {
  if (unlistedWarnings === 0) return problems;
  const message = `this file has ${count(unlistedWarnings, 'more warning')}; mend the others, and import again`;
  return [...problems, {file, line: 1, severity: 'warning', message, rule: 'too-many-warnings'}];
}
