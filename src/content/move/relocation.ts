import {lstatSync, readdirSync} from 'node:fs';
import path from 'node:path';
import {nearestPath} from '../checks/suggest.ts';
import {faultOfName, fileOf, HOME, idOf} from '../addresses.ts';
import {listPageFiles} from '../pages.ts';
import {isInside, toPosix} from '../../support/paths.ts';
import {Refusal} from '../../support/refusal.ts';

/** Where a page and everything in its folder go. Paths are from the content folder. */
export interface Relocation {
  from: string;
  to: string;
  /** The new path of each file that moves. */
  files: Map<string, string>;
  /** The new id of each page that moves. */
  pages: Map<string, string>;
}

/** Refuses a move that would overwrite anything, or leave docs/. */
export function relocate(folder: string, oldName: string, newName: string): Relocation {
  const [from, to] = [pageNamed(folder, oldName), pageNamed(folder, newName)];
  const pageFiles = listPageFiles(folder);
  const ids = pageFiles.map(idOf);
  const own = pageFiles[ids.indexOf(from)];
  if (own === undefined) {
    const guess = nearestPath(from, ids);
    const remedy = guess ? `did you mean "${guess}"?` : 'name a page by its path under docs/';
    throw new Refusal(`there is no page ${fileOf(from)}; ${remedy}`);
  }
  if (from === HOME) throw new Refusal('the home page cannot move; copy its text to a new page');
  if (to === from) throw new Refusal(`${fileOf(from)} is already there; give it another path`);
  if (to.startsWith(`${from}/`)) {
    throw new Refusal(`${fileOf(from)} cannot move into its own folder; choose a path outside it`);
  }
  const fault = faultOfName(to);
  if (fault) throw new Refusal(`${fault}; choose another path`);

  const sources = [own, ...everythingIn(folder, `docs/${from}`)];
  const files = new Map(
    sources.map((file) => [file, `docs/${to}${file.slice(`docs/${from}`.length)}`]),
  );
  const twins = ['md', 'mdx'].map((extension) => `docs/${to}.${extension}`);
  for (const destination of [...files.values(), ...twins]) assertFree(folder, destination);
  const pages = new Map(
    pageFiles
      .filter((file) => files.has(file))
      .map(idOf)
      .map((id) => [id, to + id.slice(from.length)]),
  );
  return {from, to, files, pages};
}

/** Takes a page's name with or without `docs/` and `.mdx`, or the path that a shell completed. */
function pageNamed(folder: string, name: string): string {
  const typed = name.replaceAll('\\', '/');
  const isFullPath = path.isAbsolute(typed) && isInside(folder, typed);
  const file = isFullPath ? toPosix(path.relative(folder, typed)) : typed;
  const id = idOf(path.posix.normalize(file).replace(/^\/|\/$/g, ''));
  if (id.split('/').some((part) => part === '' || part.startsWith('.'))) {
    throw new Refusal(`"${name}" is not a path under docs/; write it like sales/crm`);
  }
  if (/\.(rst|html)$/.test(id)) {
    throw new Refusal(
      `"${name}" is not a page; end its name with .md or .mdx, or with no extension`,
    );
  }
  return id;
}

/** Hidden files and links too, which are no part of the site but are the user's all the same. */
function everythingIn(folder: string, subfolder: string): string[] {
  const root = path.join(folder, subfolder);
  if (!lstatSync(root, {throwIfNoEntry: false})?.isDirectory()) return [];
  return readdirSync(root, {withFileTypes: true})
    .flatMap((entry) => {
      const file = `${subfolder}/${entry.name}`;
      return entry.isDirectory() ? everythingIn(folder, file) : file;
    })
    .sort();
}

function assertFree(folder: string, destination: string): void {
  let file = 'docs';
  for (const part of destination.split('/').slice(1)) {
    file += `/${part}`;
    const found = lstatSync(path.join(folder, file), {throwIfNoEntry: false});
    if (!found) return;
    if (file === destination || !found.isDirectory()) {
      throw new Refusal(`${file} already exists; move or delete it first, or choose another path`);
    }
  }
}
