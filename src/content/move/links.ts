import {relativePath, targetOf, type Link} from '../checks/links.ts';
import {zippedFiles, type Site} from '../checks/site.ts';
import {fileOf, idOf, PAGE_EXTENSION} from '../addresses.ts';
import type {Directory} from '../directory.ts';
import {SITE_ALIAS} from '../links.ts';
import type {Edit} from './edit.ts';
import type {Relocation} from './relocation.ts';

/** Respells each link that would no longer lead where it does now. */
export function linkEdits(site: Site, relocation: Relocation): Edit[] {
  const after = site.directory.after(relocation.files);
  return site.links.flatMap((link) => {
    const {page, span, notation} = link;
    const written = page.text.slice(span.start, span.end);
    // The query and the anchor stay as they are. A `#` after `&` is a character reference.
    const [oldPath = ''] = ['fence', 'code'].includes(notation)
      ? [written]
      : written.split(/\?|(?<!&)#/);
    const newPath = oldPath === '' ? undefined : pathAfterMove(link, site, relocation, after);
    if (newPath === undefined) return [];
    const isBare = !/^[./@]/.test(oldPath);
    const text = escape(isBare ? newPath.replace(/^\.\//, '') : newPath, notation);
    return {file: page.file, start: span.start, end: span.start + oldPath.length, text};
  });
}

/** The path that the link needs after the move, unless the one that it has will do. */
function pathAfterMove(
  link: Link,
  site: Site,
  relocation: Relocation,
  after: Directory,
): string | undefined {
  const {target, page, url, destination: to} = link;
  if (target.kind === 'external') return undefined;
  const home = relocation.files.get(page.file) ?? page.file;
  const moved = to && after.get(relocation.pages.get(to.id) ?? to.id);
  if (moved && after.locate(idOf(home), url) === moved) return undefined;
  if (target.kind === 'address') {
    return target.address.endsWith('/') ? moved?.address : moved?.address.replace(/(?<=.)\/$/, '');
  }

  const named = (found: typeof target) => (found.kind === 'page' ? fileOf(found.id) : found.file);
  let file = moved?.file ?? fileAfterMove(named(target), site, relocation, link.kind === 'import');
  if (moved && target.kind === 'file') file = file.replace(PAGE_EXTENSION, '');
  const unchanged = targetOf(idOf(home), link, site.downloads);
  if (!moved && unchanged.kind === target.kind && named(unchanged) === file) return undefined;
  if (url.startsWith(SITE_ALIAS)) return SITE_ALIAS + file;
  return url.startsWith('/') ? file.slice('docs'.length) : relativePath(home, file);
}

function fileAfterMove(
  file: string,
  site: Site,
  {from, to, files}: Relocation,
  isModule: boolean,
): string {
  const isZippedFolder = zippedFiles(site.folder, file)?.some((part) => files.has(part));
  const isOurs = file === `docs/${from}.zip` || file.startsWith(`docs/${from}/`);
  if ((isZippedFolder || isModule) && isOurs)
    return `docs/${to}${file.slice(`docs/${from}`.length)}`;
  return files.get(file) ?? file;
}

const UNSAFE = {
  markdown: /[%#?\s()<>\\]|&(?=\w+;)/g,
  bracketed: /[%#?<>\\]|&(?=\w+;)/g,
  prop: /[%#?\s"'`]|&(?=\w+;)/g,
};

export function escape(path: string, notation: Link['notation']): string {
  if (notation === 'fence' || notation === 'code') return path;
  const encode = (character: string) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  return path.replace(UNSAFE[notation], encode);
}
