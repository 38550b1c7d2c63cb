// The process in which Docusaurus runs. It tells its parent how it ended, in plain words.
import {types} from 'node:util';
import {Refusal} from '../support/refusal.ts';
import type {Outcome, Task} from './docusaurus.ts';
import {FailedBuild} from './failed-build.ts';

// An error from the server's bundle is not an instance of our `Error`.
const {isNativeError} = types;

function rootOf(error: unknown): unknown {
  return isNativeError(error) && isNativeError(error.cause) ? rootOf(error.cause) : error;
}

/** Pages that throw as they are drawn come as a list, of errors that each name their page. */
function wordsOf(error: unknown): string {
  if (!(error instanceof AggregateError))
    return isNativeError(error) ? error.message : String(error);
  const pages = (error.errors as unknown[]).slice(0, 10);
  return pages
    .map((page) => `${wordsOf(page).split('\n')[0] ?? ''}: ${wordsOf(rootOf(page))}`)
    .join('\n');
}

function failureOf(error: unknown): Outcome {
  if (process.env.ODOO_DOCS_DEBUG !== undefined) console.error(error);
  const cause = rootOf(error);
  const message = wordsOf(cause);
  if (cause instanceof FailedBuild) return {kind: 'problems', message};
  return {kind: cause instanceof Refusal ? 'refusal' : 'error', message};
}

// A server must not outlive a parent that was killed.
process.on('disconnect', () => process.exit(1));

const task = JSON.parse(process.argv[2] ?? '') as Task;
try {
  if (task.command === 'start') {
    // Each command's own module, as the package's index loads them all.
    const {start} = await import('@docusaurus/core/lib/commands/start/start.js');
    await start('.', task.options);
  } else {
    const {build} = await import('@docusaurus/core/lib/commands/build/build.js');
    await build('.', task.options);
    process.send?.({kind: 'built'} satisfies Outcome, () => process.exit(0));
  }
} catch (error) {
  process.send?.(failureOf(error), () => process.exit(1));
}
