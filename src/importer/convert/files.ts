import path from 'node:path';
import {portableName} from '../../content/addresses.ts';
import {LimitExceeded, type Position} from '../rst/index.ts';
import {
  encodingWarnings,
  MISSING,
  type SourceFile,
  type Unreadable,
} from '../checkout/source-tree.ts';
import {findStaticFile} from '../checkout/static-files.ts';
import {LIMITS} from '../limits.ts';
import {urlOfFile} from '../references/urls.ts';
import type {Page} from './page.ts';

/** Looks for a file from the page's folder, or from the root of the pages if it starts with `/`. */
function locate<File extends SourceFile>(
  page: Page,
  at: Position,
  written: string,
  find: (name: string) => File | Unreadable,
  spellings = [written],
): File | undefined {
  const folders = written.startsWith('/')
    ? [page.edition.checkout.pageFolder]
    : [page.file, at.file].map((file) => path.posix.dirname(file));
  let unreadable = MISSING;
  for (const folder of new Set(folders)) {
    for (const spelling of spellings) {
      const file = find(path.posix.join(folder, spelling.replaceAll('\\', '/')));
      if (!('fault' in file)) return file;
      if (unreadable === MISSING) unreadable = file;
    }
  }
  page.warn(at, `"${written}" ${unreadable.fault}`, unreadable.rule);
  return undefined;
}

/** Reads a text file that the page names, or warns that it cannot. */
function readNamedFile(
  page: Page,
  at: Position,
  written: string,
): {name: string; text: string} | undefined {
  const {checkout, python} = page.edition;
  const file = locate(
    page,
    at,
    written,
    (name) => python?.readOdooFile(written) ?? checkout.readText(name),
  );
  if (file) page.problems.push(...encodingWarnings(file));
  return file;
}

/** Reads a file into the page, within the limits on how much a page may take in. */
export function readIncluded(page: Page, at: Position, written: string) {
  if (/^<(iso|xhtml1-|mml)[\w-]+\.txt>$/.test(written)) {
    page.scope.hasEntities = true;
    return undefined;
  }
  const file = readNamedFile(page, at, written);
  if (!file) return undefined;
  page.includedFiles.push(file.name);
  page.growth.included += file.text.length;
  if (
    page.includedFiles.length > LIMITS.includesPerPage ||
    page.growth.included > LIMITS.includedCharacters
  ) {
    throw new LimitExceeded(at, 'this page includes too many files, or too much text; split it');
  }
  return file;
}

/** Has a picture or download copied, and returns its URL; or warns that it cannot be. */
export function copyResource(page: Page, at: Position, written: string): string | undefined {
  const {checkout} = page.edition;
  // Sphinx ignores spaces in a picture's path, so pages have come to hold stray ones.
  const spellings = [...new Set([written, written.replaceAll(' ', '')])].flatMap((spelling) =>
    variantsOf(spelling, page.edition.language),
  );
  const file = locate(
    page,
    at,
    written,
    (name) => {
      const found = checkout.find(name);
      const address = /(?:^|\/)(_static\/.+)/.exec(name)?.[1];
      return found === MISSING && address ? findStaticFile(checkout, address) : found;
    },
    spellings,
  );
  return file && publishResource(page, file);
}

/** Has a file copied beside the pages, and returns its URL. */
export function publishResource(page: Page, file: SourceFile): string {
  const {checkout} = page.edition;
  const relative = path.posix.relative(`/${checkout.pageFolder}`, `/${file.name}`);
  const copy = portableName(relative.startsWith('../') ? `other-files/${file.name}` : relative)
    // The site would take these for a page, or for settings.
    .replace(/\.mdx$|_category_\.\w+$/i, '$&.txt');
  page.resources.set(copy, file);
  return urlOfFile(page, copy);
}

/** Sphinx prefers `name.fr.png` to `name.png` in French, and takes `name.*` for any format. */
function variantsOf(name: string, language: string): string[] {
  const extension = path.posix.extname(name);
  const stem = name.slice(0, name.length - extension.length);
  const extensions = extension === '.*' ? ['.svg', '.png', '.gif', '.jpg', '.jpeg'] : [extension];
  const stems = language === 'en' ? [stem] : [`${stem}.${language}`, stem];
  return stems.flatMap((start) => extensions.map((end) => start + end));
}
