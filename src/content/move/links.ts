import {relativePath, targetOf, type Link} from '../checks/links.ts';
import {zippedFiles, type Site} from '../checks/site.ts';
import {addressOf, fileOf, idOf} from '../addresses.ts';
import type {LinkTarget} from '../links.ts';
import type {Edit} from './edit.ts';
import type {Relocation} from './relocation.ts';

/** Respells each link that would no longer lead where it does now. */
export function linkEdits(site: Site, relocation: Relocation): Edit[] {
  return site.links.flatMap((link) => {
    const {page, span, notation} = link;
    const written = page.text.slice(span.start, span.end);
    // The query and the anchor stay as they are. A `#` after `&` is a character reference.
    const [oldPath = ''] = notation === 'fence' ? [written] : written.split(/\?|(?<!&)#/);
    const newPath = oldPath === '' ? undefined : pathAfterMove(link, site, relocation);
    if (newPath === undefined) return [];
    const isBare = !/^[./]/.test(oldPath);
    const text = escape(isBare ? newPath.replace(/^\.\//, '') : newPath, notation);
    return {file: page.file, start: span.start, end: span.start + oldPath.length, text};
  });
}

/** The path that the link needs after the move, unless the one that it has will do. */
function pathAfterMove(link: Link, site: Site, relocation: Relocation): string | undefined {
  const {target, page, url} = link;
  if (target.kind === 'external') return undefined;
  if (target.kind === 'address') {
    const id = relocation.pages.get(site.pageAt(target.address) ?? '');
    if (id === undefined) return undefined;
    return target.address.endsWith('/') ? addressOf(id) : addressOf(id).replace(/(?<=.)\/$/, '');
  }
  const after = fileAfterMove(fileOfTarget(target), site, relocation);
  const home = relocation.files.get(page.file) ?? page.file;
  if (fileOfTarget(targetOf(idOf(home), link)) === after) return undefined;
  return url.startsWith('/') ? after.slice('docs'.length) : relativePath(home, after);
}

function fileOfTarget(target: LinkTarget): string {
  if (target.kind === 'page') return fileOf(target.id);
  return target.kind === 'file' ? target.file : '';
}

function fileAfterMove(file: string, site: Site, {from, to, files}: Relocation): string {
  const isZippedFolder = zippedFiles(site.folder, file)?.some((part) => files.has(part));
  const isOurs = file === `docs/${from}.zip` || file.startsWith(`docs/${from}/`);
  if (isZippedFolder && isOurs) return `docs/${to}${file.slice(`docs/${from}`.length)}`;
  return files.get(file) ?? file;
}

const UNSAFE = {
  markdown: /[%#?\s()<>\\]|&(?=\w+;)/g,
  bracketed: /[%#?<>\\]|&(?=\w+;)/g,
  prop: /[%#?\s"'`]|&(?=\w+;)/g,
};

export function escape(path: string, notation: Link['notation']): string {
  if (notation === 'fence') return path;
  const encode = (character: string) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  return path.replace(UNSAFE[notation], encode);
}
