import {fork, type ChildProcess} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import {acquireLock} from '../support/lock.ts';
import {Refusal} from '../support/refusal.ts';
import {PACKAGE_ROOT, readManifest, sourcePath} from '../support/package.ts';
import {siteFolderOf} from './config-file.ts';
import {cacheFolderFor} from './folders.ts';
import {FailedBuild} from './failed-build.ts';
import {TARGET_VARIABLE, type Target} from './target.ts';

export type Task =
  | {command: 'build'; options: {outDir: string; config?: string}}
  | {command: 'start'; options: {host: string; port?: string; open: boolean; config?: string}};

export type Outcome = {kind: 'built'} | {kind: 'problems' | 'refusal' | 'error'; message: string};

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs Docusaurus in a process of its own. Unless the user chose a config, that is from our folder,
 * so that nothing in the content folder is loaded as code. Throws a `FailedBuild` for mistakes in the content.
 */
export async function runDocusaurus(task: Task, target: Target): Promise<void> {
  const cache = cacheFolderFor(target.contentFolder);
  if (task.command === 'start') return run(task, target, cache);

  // Builds of one content folder share the files that Docusaurus generates.
  const lock = await acquireLock(path.join(cache, 'lock'), () => {
    console.log(`Waiting for another build of ${target.contentFolder}…`);
  });
  await run(task, target, cache).finally(lock.release);
}

async function run(task: Task, target: Target, cache: string): Promise<void> {
  const child = forkDocusaurus(task, target, cache);
  const outcomes: Outcome[] = [];
  child.on('message', (outcome: Outcome) => outcomes.push(outcome));
  // This process outlives the child, so as to remove the draft.
  const stop = () => child.kill();
  for (const signal of SIGNALS) process.on(signal, stop);
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  for (const signal of SIGNALS) process.off(signal, stop);

  const [outcome] = outcomes;
  if (outcome?.kind === 'problems') throw new FailedBuild([outcome.message]);
  if (outcome?.kind === 'refusal') throw new Refusal(outcome.message);
  if (outcome?.kind === 'error') throw new Error(outcome.message);
  if (outcome?.kind === 'built') return;
  // Docusaurus exits with 0 when it is interrupted.
  const wasInterrupted = code === 0 || child.killed;
  if (!wasInterrupted)
    throw new Error(`Docusaurus stopped (${signal ?? `exit code ${code ?? ''}`})`);
  if (task.command === 'build') throw new Error('the build was interrupted; nothing was written');
}

function forkDocusaurus(task: Task, target: Target, cache: string): ChildProcess {
  const isQuiet = task.command === 'build' && process.env.ODOO_DOCS_DEBUG === undefined;
  const {config} = target;
  const argument = JSON.stringify({...task, options: {...task.options, config}});
  return fork(sourcePath('site/docusaurus-process.cjs'), [argument], {
    cwd: config === undefined ? PACKAGE_ROOT : siteFolderOf(config),
    // Parsing and rendering make short-lived objects; room for them saves a quarter of the time.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64'],
    stdio: ['inherit', isQuiet ? 'ignore' : 'inherit', 'inherit', 'ipc'],
    env: {
      ...process.env,
      NODE_ENV: task.command === 'build' ? 'production' : 'development',
      // React writes HTML without white space, which leaves a minifier little to gain.
      SKIP_HTML_MINIFICATION: 'true',
      // Or the list would be looked for above node_modules, where it can name code to run.
      ...(config === undefined && {BROWSERSLIST: readManifest().browserslist.join()}),
      DOCUSAURUS_GENERATED_FILES_DIR_NAME: path.join(cache, `generated-${task.command}`),
      ODOO_DOCS_CACHE: path.dirname(cache),
      [TARGET_VARIABLE]: JSON.stringify(target),
    },
  });
}
