// The process in which Docusaurus runs. It tells its parent how it ended, in plain words.
import {build, start} from '@docusaurus/core/lib/index.js';
import {Refusal} from '../support/refusal.ts';
import type {Outcome, Task} from './docusaurus.ts';
import {FailedBuild} from './problems.ts';

function failureOf(error: unknown): Outcome {
  if (process.env.ODOO_DOCS_DEBUG !== undefined) console.error(error);
  let cause = error;
  while (cause instanceof Error && cause.cause instanceof Error) cause = cause.cause;
  const message = cause instanceof Error ? cause.message : String(cause);
  if (cause instanceof FailedBuild) return {kind: 'problems', message};
  return {kind: cause instanceof Refusal ? 'refusal' : 'error', message};
}

// A server must not outlive a parent that was killed.
process.on('disconnect', () => process.exit(1));

const task = JSON.parse(process.argv[2] ?? '') as Task;
try {
  if (task.command === 'start') {
    await start('.', task.options);
  } else {
    await build('.', task.options);
    process.send?.({kind: 'built'} satisfies Outcome, () => process.exit(0));
  }
} catch (error) {
  process.send?.(failureOf(error), () => process.exit(1));
}
