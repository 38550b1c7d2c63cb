import {availableParallelism} from 'node:os';
import {Worker} from 'node:worker_threads';
import {sourcePath} from '../../../support/package.ts';
import {inspectShare, type InspectedPage, type Job} from './inspect.ts';

/** With fewer pages than this, a thread costs more to start than it saves. */
const PAGES_PER_THREAD = 150;

/** The parser makes much short-lived garbage, which is cheaper to collect seldom. */
const HEAP = {maxYoungGenerationSizeMb: 256};

/** Parses each page once, on as many cores as are worth using. */
export async function surveyPages(folder: string, ids: string[]): Promise<InspectedPage[]> {
  const job: Job = {folder, ids, next: new Int32Array(new SharedArrayBuffer(4))};
  const threads = Math.min(availableParallelism(), Math.floor(ids.length / PAGES_PER_THREAD));
  const shares =
    ids.length < 2 * PAGES_PER_THREAD
      ? [inspectShare(job)]
      : await Promise.all(Array.from({length: threads}, () => inWorker(job)));
  return shares.flat().sort((a, b) => (a.file < b.file ? -1 : 1));
}

function inWorker(job: Job): Promise<InspectedPage[]> {
  return new Promise((resolve, reject) => {
    new Worker(sourcePath('content/checks/survey/worker.js'), {
      workerData: job,
      resourceLimits: HEAP,
    })
      .once('message', resolve)
      .once('error', reject);
  });
}
