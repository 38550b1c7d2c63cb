// The site's own words: those in i18n/, under those of the content folder's own catalogue.
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {PACKAGE_ROOT} from '../../support/package.ts';
import {servingLocale} from '../languages.ts';
import {entryFor, isInUse, type Entry} from './catalogue.ts';
import {catalogueFile, readCatalogue, SITE_WORDS} from './files.ts';

const SUPPLIED = path.join(PACKAGE_ROOT, 'i18n');

/** Its `code.json` has every id, each with its English. A test holds it to that. */
const COMPLETE_LOCALE = 'fr';

/** The parts of Docusaurus's theme that our pages show. */
const THEME_WORDS =
  /^theme\.(common|CodeBlock|TOCCollapsible|ErrorPageContent|BackToTopButton|colorToggle|lastUpdated|navbar|NavBar|IconExternalLink|DocSidebarItem|docs\.(breadcrumbs|paginator|sidebar))\.(?!.*___)/;

/** The context of the site's title, which the settings give. */
export const TITLE = 'odooDocs.title';

type CodeJson = Record<string, {message: string; description: string}>;

function readSupplied<Value>(language: string, name: string): [string, Value][] {
  const file = path.join(SUPPLIED, servingLocale(language, readdirSync(SUPPLIED)) ?? '', name);
  if (!existsSync(file)) return [];
  return Object.entries(JSON.parse(readFileSync(file, 'utf8')) as Record<string, Value>);
}

const readCode = (language: string) => readSupplied<CodeJson[string]>(language, 'code.json');

/** The labels that the importer writes, by their English. */
export function suppliedLabels(language: string): Map<string, string> {
  return new Map(readSupplied<string>(language, 'labels.json'));
}

/** Each entry's context is the id by which the site asks for it. */
export function wordsTemplate(title: string, language: string): Entry[] {
  const core = createRequire(import.meta.url).resolve('@docusaurus/theme-classic/package.json');
  const theme = createRequire(core)(
    '@docusaurus/theme-translations/locales/base/theme-common.json',
  ) as Record<string, string>;
  const english = new Map([
    [TITLE, title],
    ...readCode(COMPLETE_LOCALE)
      .filter(([id]) => !id.startsWith('theme.'))
      .map(([id, {description}]) => [id, description] as const),
    ...Object.entries(theme).filter(([id]) => THEME_WORDS.test(id)),
  ]);
  const supplied = new Map(readCode(language));
  return Array.from(english, ([context, text]) => {
    const usual = supplied.get(context)?.message;
    return entryFor(text, {context, notes: usual ? [`If this is left empty: ${usual}`] : []});
  });
}

/** What is wrong with the translation of one of these, and the remedy. */
export function faultOfWords({id, translation}: Entry): string | undefined {
  const placeholders = (text: string) => new Set(text.match(/\{\w+\}/g));
  const [given, used] = [placeholders(id), placeholders(translation)];
  const added = [...used].find((placeholder) => !given.has(placeholder));
  const lost = [...given].find((placeholder) => !used.has(placeholder));
  if (lost) return `lacks ${lost}; copy it from the msgid as it is`;
  return added && `has ${added}, which the msgid lacks; remove it`;
}

/** The words of a language, by id. */
export function siteWords(contentFolder: string, language: string): Record<string, string> {
  const own = readCatalogue(contentFolder, catalogueFile(language, SITE_WORDS)).entries;
  return Object.fromEntries([
    ...readCode(language).map(([id, {message}]) => [id, message] as const),
    ...own
      .filter((entry) => isInUse(entry) && !faultOfWords(entry))
      .map(({context = '', translation}) => [context, translation] as const),
  ]);
}
