import {expect, test} from 'vitest';
import {byPrecedence, editionOf, hreflangsOf, newestVersion, pathOf} from './edition.ts';
import {parseEdition} from '../site/editions/plan.ts';

const editions = (names) => names.split(' ').map(parseEdition);

test('editions run from the newest version to the oldest, each with English first', () => {
  const sorted = editions('9.0 17.0/de saas-17.2 18.0 17.0/en master saas-17.10').sort(
    byPrecedence,
  );
  expect(sorted.map(pathOf).join(' ')).toBe('master 18.0 saas-17.10 saas-17.2 17.0 17.0/de 9.0');
});

test.each([
  ['9.0 17.0 saas-16.4', '17.0'],
  ['master 17.0', '17.0'],
  ['master master/fr', 'master'],
])('the newest of %s is %s', (names, newest) => {
  expect(newestVersion(editions(names))).toBe(newest);
});

test.each([
  ['17.0', '17.0/fr'],
  ['16.0', '16.0'],
  ['15.0', '15.0/de'],
])('a French reader who asks for %s gets %s', (version, name) => {
  const all = editions('17.0 17.0/fr 16.0/de 16.0 15.0/zh_CN 15.0/de');
  expect(pathOf(editionOf(all, version, 'fr'))).toBe(name);
});

test.each([
  ['pt-BR', [], 'pt-BR'],
  ['es-419', ['en'], 'es'],
  ['es-419', ['es', 'es-AR'], 'es-BO es-CL'],
])('for search engines, %s beside %j starts with %s', (locale, others, codes) => {
  expect(hreflangsOf(locale, others).slice(0, 2).join(' ')).toBe(codes);
});
