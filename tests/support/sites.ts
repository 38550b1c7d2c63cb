import {existsSync} from 'node:fs';
import path from 'node:path';
import {odooDocs, ROOT} from './cli.ts';
import {folderWith} from './folders.ts';

/** A small content folder with every construct of the page syntax, and some redirects. */
export const SYNTAX_FIXTURE = path.join(ROOT, 'tests/fixtures/syntax');

/** Builds a content folder, and resolves to the site's folder. Throws if the build fails. */
export async function buildSite(contentFolder, args = [], outDir = folderWith()) {
  const {code, output} = await odooDocs(['build', contentFolder, '--out-dir', outDir, ...args]);
  if (code !== 0) throw new Error(`The build of ${contentFolder} failed:\n${output}`);
  return outDir;
}

/** Like `buildSite`, but once a run for each `name`. Do not change the site's files. */
export async function sharedSite(name, contentFolder, args = []) {
  const outDir = path.join(process.env.ODOO_DOCS_TEST_SITES ?? folderWith(), name);
  return existsSync(outDir) ? outDir : buildSite(contentFolder, args, outDir);
}

export const manualSite = () => sharedSite('manual', ROOT);

export const syntaxSite = () => sharedSite('syntax', SYNTAX_FIXTURE);
