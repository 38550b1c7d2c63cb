import {expect, test} from 'vitest';
import {parseRedirects} from '../../../content/redirects.ts';
import {addressOf} from '../../../content/addresses.ts';
import {oldAddresses as oldAddressesOf} from './addresses.ts';

const oldAddresses = (ids, rules) =>
  oldAddressesOf(new Map(ids.map((id) => [id, {address: addressOf(id)}])), rules);

const addresses = (pages, rules = '') =>
  Object.fromEntries(oldAddresses(pages, parseRedirects(rules, 'r.txt').rules));

test("a page keeps Sphinx's address, and a moved page both of its own", () => {
  expect(addresses(['index', 'a/b'], 'c a/b#top')).toEqual({
    '/a/b.html': '/a/b/',
    '/c.html': '/a/b/#top',
    '/c/': '/a/b/#top',
  });
});

test("a folder's index page answers at the folder, unless a page lives there", () => {
  expect(addresses(['a/index'])).toEqual({'/a/': '/a/index/'});
  expect(addresses(['a', 'a/index'])).toEqual({'/a.html': '/a/'});
});

test('nothing replaces the home page or the 404 page', () => {
  expect(addresses(['404'], 'index 404')).toEqual({});
});
