import {readFileSync} from 'node:fs';
import path from 'node:path';
import {importCheckout} from '../../src/importer/import.ts';
import {formatProblem} from '../../src/support/problem.ts';
import {folderWith} from './folders.ts';

/** The smallest valid PNG. */
export const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==',
  'base64',
);

export const titled = (title, body = '') =>
  `${title}\n${'='.repeat(title.length + 4)}\n\n${body}\n`;

/** Imports a checkout made of `files`. `again()` repeats the import into the same folder. */
export async function importFiles(files, options = {}) {
  const [source, into] = [options.source ?? folderWith(files), options.into ?? folderWith()];
  const result = await importCheckout({version: '17.0', ...options, source, into});
  const problems = [...result.sourceProblems, ...result.contentProblems];
  return {
    ...result,
    source,
    into,
    warnings: problems.map(formatProblem),
    rules: problems.map(({rule}) => rule),
    read: (name) => readFileSync(path.join(into, name), 'utf8'),
    again: (more) => importFiles({}, {...options, ...more, source, into}),
  };
}

/** Converts the text under a page's title, which starts on line 4. `mdx` is what follows the title. */
export async function convert(body, files = {}, options = {}) {
  const result = await importFiles({'content/page.rst': titled('Page', body), ...files}, options);
  const whole = result.read('docs/page.mdx');
  return {...result, whole, mdx: whole.replace(/^[^]*?^# .*\n/m, '').trim()};
}
