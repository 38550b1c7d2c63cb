import {expect, it} from 'vitest';
import {loosePage, problemsIn} from '../../../tests/support/checks.ts';

it('names the faulty line of a thesaurus, whichever editor saved it', async () => {
  const thesaurus = Buffer.from('\ufeffa, b\r\nc => d => e\r\n', 'utf16le');
  expect(await problemsIn({'docs/quotes.mdx': loosePage(), 'thesaurus.txt': thesaurus})).toEqual([
    'thesaurus.txt:2:1: error: the line has more than one "=>"; give each its own line [thesaurus-syntax]',
  ]);
});
