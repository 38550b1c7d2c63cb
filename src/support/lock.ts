import {randomUUID} from 'node:crypto';
import {mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync} from 'node:fs';
import {hostname} from 'node:os';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';

const POLL_MS = 250;
/** The holder touches the file. One that does not was killed, whoever has its process id now. */
const SILENCE_MS = 60_000;

export interface Lock {
  /** False if this process slept for so long that another took it for dead. */
  isHeld: () => boolean;
  release: () => void;
}

/** Waits until no other living process holds `file`, and calls `onWait` once if one does. */
export async function acquireLock(file: string, onWait: () => void): Promise<Lock> {
  const claim = `${process.pid} ${hostname()} ${randomUUID()}`;
  for (let hasWaited = false; !create(file, claim);) {
    const holder = holderOf(file);
    if (isAbandoned(file, holder)) {
      if (holderOf(file) === holder) rmSync(file, {force: true});
      continue;
    }
    if (!hasWaited) onWait();
    hasWaited = true;
    await sleep(POLL_MS);
  }

  const isHeld = () => holderOf(file) === claim;
  const touch = () => isHeld() && utimesSync(file, new Date(), new Date());
  const heartbeat = setInterval(touch, SILENCE_MS / 12).unref();
  const release = () => {
    clearInterval(heartbeat);
    if (isHeld()) rmSync(file);
  };
  return {isHeld, release};
}

function create(file: string, claim: string): boolean {
  mkdirSync(path.dirname(file), {recursive: true});
  try {
    writeFileSync(file, claim, {flag: 'wx'});
    return true;
  } catch (error) {
    // The last holder may remove the folder as it leaves.
    if (codeOf(error) === 'EEXIST' || codeOf(error) === 'ENOENT') return false;
    throw error;
  }
}

function holderOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function isAbandoned(file: string, holder: string): boolean {
  const touched = statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? Date.now();
  const [pid, host] = holder.split(' ');
  return Date.now() - touched > SILENCE_MS || (host === hostname() && !isRunning(Number(pid)));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;
