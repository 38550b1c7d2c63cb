import {expect, test} from 'vitest';
import {chapterAt, inReadingOrder, tidyAddress} from './chapters.ts';

const entries = (...names) => names.map((name) => ({address: `/${name}/`, title: name}));

test('pages are numbered in reading order, each once, even in a cycle', () => {
  const sections = {'/a/': entries('b', 'c'), '/b/': entries('c', 'd', 'a')};
  const listed = inReadingOrder(chapterAt('/a/', sections));
  expect(listed.map(({number, address}) => number + address).join(' ')).toBe(
    '/a/ 1/b/ 1.1/d/ 2/c/',
  );
});

test.each([
  ['', '/'],
  ['sales/crm', '/sales/crm/'],
  ['//example.org/a', '/example.org/a/'],
  ['/../a/./b/', '/a/b/'],
])('the query %j names the address %s', (given, address) => {
  expect(tidyAddress(given)).toBe(address);
});
