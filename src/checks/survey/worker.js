import {parentPort, workerData} from 'node:worker_threads';
import {importTypeScript} from '../../runtime/typescript.cjs';

const {inspectShare} = await importTypeScript('inspector');
parentPort.postMessage(inspectShare(workerData));
