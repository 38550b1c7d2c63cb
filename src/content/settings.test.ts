import {expect, test} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {readSettings} from './settings.ts';

test("the user's settings win over the importer's record", () => {
  const record = {format: 1, version: '16.0', language: 'fr', credit: {}, files: {}};
  const folder = folderWith({
    'odoo-docs.lock.json': JSON.stringify(record),
    'odoo-docs.json': '\ufeff{\r\n"title": "Quay notes", "version": "17.0"}',
  });
  expect(readSettings(folder)).toMatchObject({
    title: 'Quay notes',
    version: '17.0',
    language: 'fr',
  });
});

test.each([
  ['{\n"editURL": "x"}', ':2: "editURL" is not a setting; did you mean "editUrl"?'],
  ['{\n\n"url": "example.com"}', ':3: "url" must be a web address'],
  ['{"editUrl": "javascript:go()"}', ':1: "editUrl" must be a web address'],
  ['{"version": 17}', ':1: "version" must be a name in quotes'],
  ['{"version": "../up"}', ':1: "version" must be a name in quotes'],
  ['{"title": "A",\n}', ':2: this is not valid JSON'],
  ['{"url": "https://a.example",\n// Later\n"title": "A"}', ':2: JSON has no comments'],
  ['[]', 'must be an object'],
])('refuses %j', (text, message) => {
  expect(() => readSettings(folderWith({'odoo-docs.json': text}))).toThrow(message);
});
