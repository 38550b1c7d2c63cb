import {parentPort, workerData} from 'node:worker_threads';
import {register} from 'tsx/esm/api';

// A thread does not inherit the loader that lets Node read TypeScript.
register({tsconfig: false});
const {inspectShare} = await import('./inspect.ts');
parentPort.postMessage(inspectShare(workerData));
