import {existsSync, readdirSync} from 'node:fs';
import path from 'node:path';
import type {CompiledPages} from '../analysis/store.ts';
import {addressOf} from '../addresses.ts';
import {archivedFolder, filesToZip} from '../archive.ts';
import {listFiles, listPageIds} from '../pages.ts';
import {
  readRedirects,
  resolveRedirects,
  type Destination,
  type RedirectRules,
} from '../redirects.ts';
import {isInside, toPosix} from '../../support/paths.ts';
import type {Changes} from './changes.ts';
import {linksOf, withSlash, type Link} from './links.ts';

/** A content folder, read once for all the rules. Paths are from `folder`. */
export interface Site {
  folder: string;
  pages: CompiledPages;
  /** The id of the page that is served at an address. */
  pageAt: (address: string) => string | undefined;
  /** Every file in docs/ and static/, in its exact letter case. */
  files: Set<string>;
  links: Link[];
  /** Each file in docs/ that is not a page, with the links that use it. */
  resources: Map<string, Link[]>;
  redirects: RedirectRules;
  destinations: Map<string, Destination>;
  changes?: Changes;
}

/** `pages` may be only some of them, whose links are then the only ones known. */
export function siteOf(folder: string, pages: CompiledPages): Site {
  const ids = listPageIds(folder);
  const docs = listFiles(folder);
  const links = [...pages.values()].flatMap(linksOf);
  const redirects = readRedirects(folder);
  const addresses = new Map(ids.map((id) => [addressOf(id), id]));

  const resources = new Map<string, Link[]>();
  for (const file of docs) if (!file.endsWith('.mdx')) resources.set(file, []);
  for (const link of links) {
    if (link.target.kind !== 'file') continue;
    const {file} = link.target;
    for (const used of zippedFiles(folder, file) ?? [file]) resources.get(used)?.push(link);
  }
  return {
    folder,
    pages,
    pageAt: (address) => addresses.get(withSlash(address)),
    files: new Set([...docs, ...listStaticFiles(folder)]),
    links,
    resources,
    redirects,
    destinations: resolveRedirects(redirects.rules, new Set(ids)),
  };
}

/** What a link to `name.zip` downloads, if it stands for a folder. */
export function zippedFiles(folder: string, zip: string): string[] | undefined {
  const zipped = archivedFolder(path.join(folder, zip));
  if (!zipped || !isInside(path.join(folder, 'docs'), zipped)) return undefined;
  return filesToZip(zipped).map((file) => toPosix(path.relative(folder, file)));
}

function listStaticFiles(folder: string): string[] {
  const root = path.join(folder, 'static');
  if (!existsSync(root)) return [];
  return readdirSync(root, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => toPosix(path.relative(folder, path.join(entry.parentPath, entry.name))));
}
