import {expect, test} from 'vitest';
import {counterpartOf} from './counterpart.ts';

const place = (text) => {
  const [address, anchor] = text.split('#');
  return {address, ...(anchor && {anchor})};
};
const book = (pages, moved = {}, parents = {}) => ({
  pages: Object.fromEntries(`/ ${pages}`.split(' ').map((page) => [page, parents[page] ?? null])),
  moved: Object.fromEntries(Object.entries(moved).map(([from, to]) => [from, place(to)])),
});

const OLD = book(
  '/a/ /a/fees/ /a/tolls/ /a/crm/ /a/gone/ /a/gone/too/ /flat/ /x/ /back/',
  {'/reborn/': '/a/'},
  {'/flat/': '/a/crm/'},
);
const NEW = book('/a/ /b/crm/ /b/crm/new/ /c/new/ /reborn/ /y/ /z/', {
  '/a/fees/': '/b/crm/#fees',
  '/a/tolls/': '/b/crm/',
  '/a/crm/': '/b/crm/',
  '/ancient/': '/c/new/',
  '/x/': '/reborn/',
});

function cross(start, from, to) {
  const {address, anchor, isParent} = counterpartOf(place(start), {
    from,
    to,
    isToOlder: to === OLD,
  });
  return `${isParent ? 'up to ' : ''}${address}${anchor ? `#${anchor}` : ''}`;
}

test.each([
  ['/#top', '/#top'],
  ['/a/#one', '/a/#one'],
  ['/a/crm/#one', '/b/crm/#one'],
  ['/a/fees/#one', '/b/crm/#fees'],
  ['/a/gone/too/#one', 'up to /a/'],
  ['/flat/', 'up to /b/crm/'],
  ['/back/', 'up to /'],
  ['/a/fees/never/was/', 'up to /b/crm/'],
  ['//', 'up to /'],
])('in a newer version, %s is %s', (start, end) => {
  expect(cross(start, OLD, NEW)).toBe(end);
});

test.each([
  ['/b/crm/#one', '/a/crm/#one'],
  ['/b/crm/#fees', '/a/fees/'],
  ['/b/crm/new/#one', 'up to /a/crm/'],
  ['/c/new/', 'up to /'],
  ['/reborn/', '/x/'],
])('in an older version, %s is %s', (start, end) => {
  expect(cross(start, NEW, OLD)).toBe(end);
});
