import {readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {zipSync} from 'fflate';
import {toPosix} from '../support/paths.ts';

/** A zip records local time, so a local date gives the same bytes in every time zone. */
const MODIFIED = new Date(2000, 0, 1);

/** The folder that a link to `name.zip` stands for: `name/`, unless a real `name.zip` exists. */
export function archivedFolder(zipPath: string): string | undefined {
  if (path.extname(zipPath) !== '.zip') return undefined;
  const folder = zipPath.slice(0, -'.zip'.length);
  return !kindOf(zipPath) && kindOf(folder) === 'folder' ? folder : undefined;
}

/** Zips `folder` under its own name. The bytes depend only on its files' names and contents. */
export function zipFolder(folder: string): Uint8Array {
  const entries = filesToZip(folder).map((file) => {
    const name = toPosix(path.relative(path.dirname(folder), file));
    return [name, readFileSync(file)] as const;
  });
  return zipSync(Object.fromEntries(entries), {mtime: MODIFIED});
}

/** Leaves out hidden files, Python's caches, and symlinks, which could lead out of the folder. */
export function filesToZip(folder: string): string[] {
  return readdirSync(folder, {withFileTypes: true})
    .filter(({name}) => !name.startsWith('.') && name !== '__pycache__')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return filesToZip(file);
      return entry.isFile() ? [file] : [];
    });
}

function kindOf(file: string): 'folder' | 'file' | undefined {
  try {
    return statSync(file).isDirectory() ? 'folder' : 'file';
  } catch {
    // An author can type any path: one that is too long, or that leads through a file.
    return undefined;
  }
}
