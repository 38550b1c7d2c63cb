import {readdirSync, readFileSync, realpathSync, statSync, type Stats} from 'node:fs';
import path from 'node:path';
import {decodeText, type DecodedText} from '../../support/decode.ts';
import {isInside} from '../../support/paths.ts';
import type {Problem} from '../../support/problem.ts';
import {LIMITS} from '../limits.ts';

/** A file that may be read. `name` is its path from the checkout's root, with forward slashes. */
export interface SourceFile {
  name: string;
  realPath: string;
  stats: Stats;
}

/** Why a file may not be read, worded to follow its name. */
export interface Unreadable {
  fault: string;
  rule: string;
}

export const MISSING: Unreadable = {
  fault: 'does not exist; correct the path, or add the file',
  rule: 'missing-file',
};
const OUTSIDE: Unreadable = {
  fault: 'is outside the checkout and was not read; copy it in, or import a folder that holds it',
  rule: 'outside-source',
};

/** A folder of someone else's files. Every read goes through here, and none leaves the folder. */
export class SourceTree {
  readonly root: string;

  constructor(folder: string) {
    this.root = realpathSync(folder);
  }

  find(written: string, maxBytes: number = LIMITS.resourceBytes): SourceFile | Unreadable {
    const name = path.posix.normalize(written);
    if (!isInside(this.root, path.resolve(this.root, name))) return OUTSIDE;
    // macOS stores accents apart from their letters, whichever way they were typed.
    const realPath =
      this.resolve(name) ?? this.resolve(name.normalize('NFD')) ?? this.resolve(name.normalize());
    if (realPath === undefined) return MISSING;
    if (!isInside(this.root, realPath)) return OUTSIDE;
    // A repository's own folder holds the credentials with which CI checked it out.
    if (realPath.slice(this.root.length).split(path.sep).includes('.git')) return OUTSIDE;
    const stats = statSync(realPath);
    if (!stats.isFile()) return MISSING;
    if (stats.size <= maxBytes) return {name: name.normalize(), realPath, stats};
    return {
      fault: `is larger than ${maxBytes / 1e6} MB; split it or make it smaller`,
      rule: 'limit',
    };
  }

  readText(name: string): (SourceFile & DecodedText) | Unreadable {
    const file = this.find(name, LIMITS.textBytes);
    if ('fault' in file) return file;
    try {
      return {...file, ...decodeText(readFileSync(file.realPath))};
    } catch {
      return {fault: 'cannot be read; check its permissions', rule: 'unreadable-file'};
    }
  }

  /** The entries of a folder, sorted; none if it is missing or leads outside. */
  list(folder: string): {name: string; isFolder: boolean}[] {
    const realPath = this.resolve(folder);
    if (!realPath || !isInside(this.root, realPath) || !statSync(realPath).isDirectory()) return [];
    return readdirSync(realPath, {withFileTypes: true})
      .map((entry) => ({name: path.posix.join(folder, entry.name), isFolder: entry.isDirectory()}))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private resolve(name: string): string | undefined {
    try {
      return realpathSync.native(path.join(this.root, name));
    } catch {
      return undefined;
    }
  }
}

/** One warning if some of the file's characters are a guess, or else none. */
export function encodingWarnings({
  name,
  encoding,
  guessedLine,
}: SourceFile & DecodedText): Problem[] {
  if (guessedLine === undefined) return [];
  const fault =
    encoding === 'mixed'
      ? 'some bytes, starting here, are not UTF-8 and were'
      : 'this file is not UTF-8 and was';
  const message = `${fault} read as Windows-1252; check its accents, and save it as UTF-8`;
  return [{file: name, line: guessedLine, severity: 'warning', message, rule: 'encoding'}];
}
