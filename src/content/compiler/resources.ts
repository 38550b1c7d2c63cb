import {readFileSync, realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {archivedFolder, zipFolder} from '../archive.ts';
import {digestOf} from '../../support/digest.ts';
import {isInside} from '../../support/paths.ts';
import type {Fingerprint} from './compiled-page.ts';

export function readResource(
  contentFolder: string,
  file: string,
): Fingerprint & {bytes?: Uint8Array} {
  // Stamped first, so that a change while the file is read is noticed next time.
  const stamp = stampOf(contentFolder, file);
  const bytes = readBytes(contentFolder, file);
  return {stamp, bytes, digest: bytes ? digestOf(bytes) : ''};
}

export function stampOf(contentFolder: string, file: string): string | undefined {
  try {
    const stats = statSync(path.join(contentFolder, file), {throwIfNoEntry: false});
    return stats && `${stats.size} ${stats.ctimeMs}`;
  } catch {
    return undefined; // An author can type a path that no file system takes.
  }
}

/** A file's bytes, unless it is missing or lies outside the content folder, even by a symlink. */
function readBytes(contentFolder: string, file: string): Uint8Array | undefined {
  const absolute = path.join(contentFolder, file);
  const folder = archivedFolder(absolute);
  try {
    if (!isInside(contentFolder, realpathSync.native(folder ?? absolute))) return undefined;
    return folder ? zipFolder(folder) : readFileSync(absolute);
  } catch {
    return undefined;
  }
}

/** Named by content, so that browsers can keep it for ever and editions can share it. */
export function publishedName(file: string, digest: string): string {
  const {name, ext} = path.posix.parse(file);
  const safe = (text: string) => text.replace(/[^\w-]+/g, '-').slice(0, 60);
  return `${safe(name)}-${digest}${ext && `.${safe(ext.slice(1))}`}`;
}
