import path from 'node:path';
import {expect, test} from 'vitest';
import {odooDocs} from './support/cli.ts';
import {folderWith} from './support/folders.ts';
import {titled} from './support/importer.ts';

const importIn = (files, ...flags) =>
  odooDocs(['import', '.', '--into', 'out', ...flags], {cwd: folderWith(files)});

const DANGLING = {'content/index.rst': titled('Home', 'See :ref:`gone`.')};

test('a warning is one line, and the command ends with a summary', async () => {
  const {code, stdout, stderr} = await importIn(DANGLING, '--version', '17.0');
  expect(code).toBe(0);
  expect(stderr).toMatch(
    /^content.index\.rst:4:5: warning: no label "gone"; .* \[unknown-label\]\n$/,
  );
  expect(stdout).toBe(
    'Imported 1 page of 17.0, with 0 files that they use, into out.\nFiles: 1 written. 0 errors, 1 warning.\n',
  );
});

test.each([
  ['--strict with a warning', DANGLING, ['--strict'], 1, 'unknown-label'],
  [
    '--strict without one',
    {'content/index.rst': titled('Home')},
    ['--strict'],
    0,
    'Imported 1 page',
  ],
  ['a refused file', {'content/index.rst': '.. include:: index.rst'}, [], 1, 'includes itself'],
  ['a folder without pages', {'notes.txt': ''}, [], 2, 'has no .rst files'],
  ['a language that is a path', DANGLING, ['--lang', path.join('..', 'fr')], 2, 'such as fr'],
])('%s', async (_, files, flags, code, wording) => {
  const result = await importIn(files, ...flags);
  expect(result.output).toContain(wording);
  expect(result.code).toBe(code);
});
