import {fork} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import {Refusal} from '../support/refusal.ts';
import {PACKAGE_ROOT, sourcePath} from '../support/package.ts';
import {siteFolderOf} from './config-file.ts';
import {cacheFolderFor} from './folders.ts';
import {FailedBuild} from './problems.ts';
import {TARGET_VARIABLE, type Target} from './target.ts';

export type Task =
  | {command: 'build'; options: {outDir: string; config?: string}}
  | {command: 'start'; options: {host: string; port?: string; open: boolean; config?: string}};

export interface Failure {
  kind: 'problems' | 'refusal' | 'error';
  message: string;
}

/**
 * Runs Docusaurus in a process of its own. Unless the user chose a config, that is from our folder,
 * so that nothing in the content folder is loaded as code. Throws a `FailedBuild` for mistakes in the content.
 */
export async function runDocusaurus(task: Task, target: Target): Promise<void> {
  const isQuiet = task.command === 'build' && process.env.ODOO_DOCS_DEBUG === undefined;
  const generated = path.join(cacheFolderFor(target.contentFolder), `generated-${task.command}`);
  const {config} = target;
  const argument = JSON.stringify({...task, options: {...task.options, config}});
  const child = fork(sourcePath('site/docusaurus-process.cjs'), [argument], {
    cwd: config === undefined ? PACKAGE_ROOT : siteFolderOf(config),
    // Parsing and rendering make short-lived objects; room for them saves a quarter of the time.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64'],
    stdio: ['inherit', isQuiet ? 'ignore' : 'inherit', 'inherit', 'ipc'],
    env: {
      ...process.env,
      NODE_ENV: task.command === 'build' ? 'production' : 'development',
      // React writes HTML without white space, which leaves a minifier little to gain.
      SKIP_HTML_MINIFICATION: 'true',
      DOCUSAURUS_GENERATED_FILES_DIR_NAME: generated,
      ODOO_DOCS_CACHE: path.dirname(path.dirname(generated)),
      [TARGET_VARIABLE]: JSON.stringify(target),
    },
  });
  const failures: Failure[] = [];
  child.on('message', (failure: Failure) => failures.push(failure));
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];

  const [failure] = failures;
  if (failure?.kind === 'problems') throw new FailedBuild([failure.message]);
  if (failure?.kind === 'refusal') throw new Refusal(failure.message);
  if (failure) throw new Error(failure.message);
  if (code !== 0) throw new Error(`Docusaurus stopped (${signal ?? `exit code ${code ?? ''}`})`);
}
