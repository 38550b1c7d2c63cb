import {expect, test, vi} from 'vitest';
import {rememberLast} from './remember.ts';

function counter() {
  let loads = 0;
  return rememberLast(async () => ++loads);
}

test('loads again only when the key changes', async () => {
  const get = counter();
  expect([await get('a'), await get('a'), await get('b'), await get('a')]).toEqual([1, 1, 2, 3]);
});

test('a call during a load does not share it, and the later one is remembered', async () => {
  const get = counter();
  expect(await Promise.all([get('a'), get('a')])).toEqual([1, 2]);
  expect(await get('a')).toBe(2);
});

test('a failure is not remembered', async () => {
  const get = rememberLast(vi.fn().mockRejectedValueOnce(new Error('gone')).mockResolvedValue(1));
  await expect(get('a')).rejects.toThrow('gone');
  expect(await get('a')).toBe(1);
});
