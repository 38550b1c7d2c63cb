import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {digestOf} from './digest.ts';

/** This module runs two folders down, whether from its source or compiled. */
export const PACKAGE_ROOT = path.resolve(import.meta.dirname, '../..');

interface Manifest {
  version: string;
  browserslist: string[];
}

/** Our own package.json. */
export function readManifest(): Manifest {
  return JSON.parse(readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8')) as Manifest;
}

/** A file of ours, by its path under src/. Compiled code cannot find one beside itself. */
export function sourcePath(file = ''): string {
  return path.join(PACKAGE_ROOT, 'src', file);
}

/** For a cache: changes with the dependencies, and with the files under src/ that `part` matches. */
export function versionOfCode(part: RegExp): string {
  const files = readdirSync(sourcePath(), {recursive: true, encoding: 'utf8'})
    .filter((file) => /(?<!\.test)\.(ts|cjs)$/.test(file) && part.test(file))
    .sort();
  const texts = [...files, '../package.json'].map((file) => readFileSync(sourcePath(file)));
  return digestOf(Buffer.concat(texts));
}
