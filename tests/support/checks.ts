import {readdirSync, readFileSync, statSync} from 'node:fs';
import path from 'node:path';
import {checkContent} from '../../src/content/checks/check.ts';
import {formatProblem} from '../../src/support/problem.ts';
import {run} from './cli.ts';
import {folderWith} from './folders.ts';

/** A PNG of one pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** A page that is in no toctree on purpose. Its body starts on line 6. */
export const loosePage = (body = '') => `---\norphan: true\n---\n# Title\n\n${body}\n`;

export async function problemsInFolder(folder, since) {
  return (await checkContent(folder, {since})).problems.map(formatProblem);
}

/** What `check` prints for a content folder that holds `files`. */
export const problemsIn = (files) => problemsInFolder(folderWith(files));

/** What `check` prints for a page's body, without the file's name. The body starts on line 3. */
export async function problemsOn(body, files = {}) {
  const problems = await problemsIn({'docs/index.mdx': `# Title\n\n${body}\n`, ...files});
  return problems.map((line) => line.replace(/^docs\/index.mdx:/, ''));
}

/** Every file and folder under `folder`, with each file's bytes as Latin-1 text. */
export function snapshotOf(folder) {
  const contentOf = (file) => (statSync(file).isFile() ? readFileSync(file, 'latin1') : 'folder');
  const names = readdirSync(folder, {recursive: true});
  return Object.fromEntries(names.map((name) => [name, contentOf(path.join(folder, name))]));
}

export async function git(folder, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const {code, output} = await run('git', [...identity, '-c', 'commit.gpgsign=false', ...args], {
    cwd: folder,
  });
  if (code !== 0) throw new Error(output);
}

export async function commitAll(folder) {
  await git(folder, 'init', '--initial-branch=main');
  await git(folder, 'add', '.');
  await git(folder, 'commit', '--message=Save');
}
