import {existsSync, readdirSync} from 'node:fs';
import path from 'node:path';
import {idOf} from '../addresses.ts';
import type {Survey} from '../analysis/store.ts';
import {archivedFolder, filesToZip} from '../archive.ts';
import {CATEGORY_FILE} from '../categories.ts';
import {
  readRedirects,
  resolveRedirects,
  type Destination,
  type RedirectRules,
} from '../redirects.ts';
import {isInside, toPosix} from '../../support/paths.ts';
import type {Changes} from './changes.ts';
import {linksOf, type Link} from './links.ts';

/** A content folder, read once for all the rules. Paths are from `folder`. */
export interface Site extends Omit<Survey, 'files'> {
  /** Every file in docs/ and static/, in its exact letter case. */
  files: Set<string>;
  links: Link[];
  /** Each file in docs/ that is not a page, with the links that use it. */
  resources: Map<string, Link[]>;
  redirects: RedirectRules;
  destinations: Map<string, Destination>;
  changes?: Changes;
}

/** Docusaurus reads these itself. */
const isSettingsFile = (file: string) => CATEGORY_FILE.test(file) || file === 'docs/tags.yml';

export function siteOf(survey: Survey): Site {
  const {folder, files, pages, directory} = survey;
  const links = [...pages.values()].flatMap((page) => linksOf(page, survey));
  const redirects = readRedirects(folder);
  const isPage = (file: string) => directory.get(idOf(file))?.file === file;

  const resources = new Map<string, Link[]>();
  for (const file of files) if (!isPage(file) && !isSettingsFile(file)) resources.set(file, []);
  for (const link of links) {
    if (link.target.kind !== 'file') continue;
    const {file} = link.target;
    // The bundler adds an extension to a module's name, or looks in the folder of that name.
    const isModule = (other: string) => other === file || /^[./]/.test(other.replace(file, ''));
    const used =
      link.kind === 'import' ? files.filter(isModule) : (zippedFiles(folder, file) ?? [file]);
    for (const resource of used) resources.get(resource)?.push(link);
  }
  return {
    ...survey,
    files: new Set([...files, ...listStaticFiles(folder)]),
    links,
    resources,
    redirects,
    destinations: resolveRedirects(redirects.rules, new Set(files.filter(isPage).map(idOf))),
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
