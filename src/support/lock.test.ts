import {spawnSync} from 'node:child_process';
import {utimesSync} from 'node:fs';
import {hostname} from 'node:os';
import path from 'node:path';
import {expect, test, vi} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {acquireLock} from './lock.ts';

test('the second waits for the first', async () => {
  const file = path.join(folderWith(), 'lock');
  const first = await acquireLock(file, vi.fn());
  const onWait = vi.fn(() => {
    expect(first.isHeld()).toBe(true);
    first.release();
  });
  const second = await acquireLock(file, onWait);
  expect([first.isHeld(), second.isHeld()]).toEqual([false, true]);
  expect(onWait).toHaveBeenCalledOnce();
  second.release();
});

test.each([
  ['has ended', `${spawnSync(process.execPath, ['-v']).pid} ${hostname()} a`, new Date()],
  ['has long been silent on another machine', '1 elsewhere a', new Date(0)],
])('nobody waits for a process that %s', async (_, holder, touched) => {
  const file = path.join(folderWith({lock: holder}), 'lock');
  utimesSync(file, touched, touched);
  const lock = await acquireLock(file, () => expect.unreachable());
  expect(lock.isHeld()).toBe(true);
  lock.release();
});
