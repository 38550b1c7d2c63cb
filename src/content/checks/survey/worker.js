import {parentPort, workerData} from 'node:worker_threads';
import {importTypeScript} from '../../../support/typescript.cjs';

const {inspectShare} = await importTypeScript('inspector');
parentPort.postMessage(inspectShare(workerData));
