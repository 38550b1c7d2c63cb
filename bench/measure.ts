import {execFile, spawn} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import {promisify} from 'node:util';

export interface Measurement {
  seconds: number;
  /** The most memory that the command and its children held at once, sampled. */
  megabytes?: number;
}

export const BIN = path.resolve(import.meta.dirname, '../bin/odoo-docs.js');

const SAMPLING_MS = 250;

async function megabytesOfGroup(leader: number): Promise<number> {
  const {stdout} = await promisify(execFile)('ps', ['-A', '-o', 'pgid=,rss=']);
  const processes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  return processes.reduce(
    (sum, [group, kilobytes = 0]) => sum + (group === leader ? kilobytes / 1000 : 0),
    0,
  );
}

/** Runs a command to its end, in a process group of its own so that its children are counted. */
export async function measure(
  [program = '', ...args]: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Required<Measurement>> {
  const start = performance.now();
  const child = spawn(program, args, {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {...process.env, ...env},
  });
  let [megabytes, errors] = [0, ''];
  child.stderr.on('data', (text: Buffer) => (errors = (errors + text.toString()).slice(-2000)));
  const sample = async () => {
    const now = await megabytesOfGroup(child.pid ?? 0);
    megabytes = Math.max(megabytes, now);
  };
  const sampler = setInterval(() => void sample(), SAMPLING_MS);
  try {
    const [code] = (await once(child, 'close')) as [number | null];
    if (code !== 0) throw new Error(`${[program, ...args].join(' ')} failed:\n${errors}`);
  } finally {
    clearInterval(sampler);
  }
  return {seconds: (performance.now() - start) / 1000, megabytes};
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
