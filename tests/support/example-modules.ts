import {readFileSync} from 'node:fs';
import path from 'node:path';
import {filesToZip} from '../../src/content/archive.ts';
import {toPosix} from '../../src/support/paths.ts';

export const DEVELOPER_DOCS = path.join(import.meta.dirname, '../../docs/developer');

/** The folder of each module that a reader can download. */
export const MODULES = {
  start: 'tutorials/server_framework_101/lending',
  lending: 'tutorials/lending',
  repair: 'tutorials/backend/lending_repair',
  kiosk: 'howtos/standalone_owl_application/lending_kiosk',
  wishes: 'tutorials/importable_modules/lending_wishes',
};

/** `{path: text}` for the files that a reader gets by downloading a folder of the developer pages. */
export function download(name) {
  const folder = path.join(DEVELOPER_DOCS, name);
  const entries = filesToZip(folder).map((file) => [
    toPosix(path.relative(folder, file)),
    readFileSync(file, 'utf8'),
  ]);
  return Object.fromEntries(entries);
}
