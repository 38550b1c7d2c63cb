import {readdirSync, readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {parseThesaurus} from './thesaurus.ts';

test.each([
  [
    'boat, small craft',
    [
      [
        ['boat', 'small craft'],
        ['boat', 'small craft'],
      ],
    ],
  ],
  [' jetty,wharf =>pier, ', [[['jetty', 'wharf'], ['pier']]]],
  ['盘点，清点 => 库存调整', [[['盘点', '清点'], ['库存调整']]]],
  ['# a, b\n\nc# => api', [[['c#'], ['api']]]],
])('%j', (text, relations) => {
  expect(parseThesaurus(text)).toEqual({relations, faults: []});
});

test.each(['boat', 'boat; ship', 'a, b =>', '=> a, b', 'a => b => c', '?, !'])(
  '%j is a fault of its line, and the other lines count',
  (line) => {
    const {relations, faults} = parseThesaurus(`a, b\n${line}\n`);
    expect([relations.length, faults.map((fault) => fault.line)]).toEqual([1, [2]]);
  },
);

const folder = new URL('thesaurus/', import.meta.url);

test.each(readdirSync(folder))('the built-in %s has no faults', (file) => {
  expect(parseThesaurus(readFileSync(new URL(file, folder), 'utf8')).faults).toEqual([]);
});
