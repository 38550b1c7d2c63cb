import {expect, test} from 'vitest';
import {nearestPages, wantedWords} from './nearest.ts';

const PAGES = Object.entries({
  harbour: 'Harbour',
  'harbour/berths': 'Berths',
  'harbour/berths/fees': 'Mooring fees',
  'harbour/fuel': 'Fuel',
  'boats/fees': 'Registration fees',
  'boats/07_rigging': 'Sails and ropes',
  'town/café menu': 'Café menu',
  'town/港口': '港口',
}).map(([id, title]) => ({id, title}));

const nearest = (address) => nearestPages(address, PAGES).map(({id}) => id);

test.each([
  ['a missing letter', 'harbour/berts/', 'harbour/berths'],
  ['two swapped letters', 'harbour/feul/', 'harbour/fuel'],
  ['an old folder', 'port/services/fuel/', 'harbour/fuel'],
  ['a name that two pages have', 'boat/fees/', 'boats/fees'],
  ['the title for the name', 'sails-and-ropes', 'boats/07_rigging'],
  ['a missing number', 'boats/rigging', 'boats/07_rigging'],
  ['an address of Sphinx', 'docs/17.0/harbour/berths/fees.html', 'harbour/berths/fees'],
  ['an index file', 'old/fuel/index.html', 'harbour/fuel'],
  ['capitals and no accent', 'town/CAFE-MENU', 'town/café menu'],
  ['percent-encoding', encodeURI('old/港口/'), 'town/港口'],
  ['a bare percent sign', 'fuel%', 'harbour/fuel'],
])('copes with %s', (_, address, expected) => {
  expect(nearest(address)[0]).toBe(expected);
});

test('falls back on the folder of a page that is gone', () => {
  expect(nearest('harbour/berths/waiting_list/')[0]).toBe('harbour/berths');
});

test.each(['', '///', 'xyzzy/plugh', 'q'.repeat(5000)])(
  'suggests nothing unlike (%#)',
  (address) => {
    expect(nearest(address)).toEqual([]);
  },
);

test('keeps to the limit', () => {
  expect(nearestPages('fees', PAGES, 1)).toHaveLength(1);
});

test('takes the words to search for from the last part', () => {
  expect(wantedWords('harbour/Waiting_list.html')).toEqual(['waiting', 'list']);
});
