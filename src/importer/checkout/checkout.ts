import {readdirSync, readFileSync, realpathSync, statSync, type Stats} from 'node:fs';
import path from 'node:path';
import {decodeText, type DecodedText} from '../../support/decode.ts';
import {isInside} from '../../support/paths.ts';
import type {Problem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import {LIMITS} from '../limits.ts';

const PAGE_FOLDERS = ['content', 'source', 'doc', 'docs', 'doc/source', 'docs/source', '.'];
const NOT_SOURCES = /^(\.|node_modules$|_build$|venv$)/;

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
  fault: 'is outside the checkout and was not read; copy it in',
  rule: 'outside-source',
};

/** The folder being imported. Every read goes through here, and none leaves the folder. */
export class Checkout {
  private readonly root: string;
  /** Where the pages are, from the root. */
  readonly pageFolder: string;

  constructor(folder: string) {
    if (!statSync(folder, {throwIfNoEntry: false})?.isDirectory()) {
      throw new Refusal(`${folder} is not a folder; give the one that holds content/`);
    }
    this.root = realpathSync(folder);
    const pageFolder =
      PAGE_FOLDERS.find((name) => 'name' in this.find(`${name}/index.rst`)) ??
      PAGE_FOLDERS.find((name) => this.listPages(name).length > 0);
    if (!pageFolder) {
      throw new Refusal(`${folder} has no .rst files; give the folder that holds content/`);
    }
    this.pageFolder = pageFolder;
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

  /** Links to folders are not followed: they can loop, and would only repeat pages. */
  listPages(folder = this.pageFolder): string[] {
    return this.list(folder).flatMap(({name, isFolder}) => {
      if (NOT_SOURCES.test(path.posix.basename(name))) return [];
      if (isFolder) return this.listPages(name);
      return name.endsWith('.rst') ? name : [];
    });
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
