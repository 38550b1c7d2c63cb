import {availableParallelism} from 'node:os';
import {Worker} from 'node:worker_threads';
import {inspectShare, type InspectedPage, type Job} from './inspect.ts';

/** With fewer pages than this, a thread costs more to start than it saves. */
const PAGES_PER_THREAD = 150;

/** Parses each page once, on as many cores as are worth using. */
export async function surveyPages(folder: string, ids: string[]): Promise<InspectedPage[]> {
  const job: Job = {folder, ids, next: new Int32Array(new SharedArrayBuffer(4))};
  const threads = Math.min(availableParallelism(), Math.floor(ids.length / PAGES_PER_THREAD));
  const others = Array.from({length: threads - 1}, () => inWorker(job));
  const pages = [inspectShare(job), ...(await Promise.all(others))].flat();
  return pages.sort((a, b) => (a.file < b.file ? -1 : 1));
}

function inWorker(job: Job): Promise<InspectedPage[]> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('./worker.js', import.meta.url), {workerData: job})
      .once('message', resolve)
      .once('error', reject);
  });
}
