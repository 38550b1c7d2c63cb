import {expect, test} from 'vitest';
import {importFiles, titled} from '../../tests/support/importer.ts';

const section = (title, body, line = '-') => `${title}\n${line.repeat(title.length)}\n\n${body}\n`;

const outlineOf = async (name, body) => {
  const {read} = await importFiles({[`content/${name}.rst`]: titled('Sheet', body)});
  return read(`docs/${name}.mdx`).split('\n').filter(Boolean);
};

test("the cheat sheet's components take the places of its scripts' leftovers", async () => {
  const body = [
    'Terms.\n',
    section('Chart of accounts', 'Accounts.'),
    section('Example', '\\*: Two boxes exclude each other.', '~'),
    section('Journal entries', 'Entries.\n\n.. h:div:: journal-entries\n\n   (see entries.js)'),
    section('Reconciliation', 'Matching.'),
    section('Checks Handling', 'Checks.'),
  ];
  expect(await outlineOf('finance/accounting/get_started/cheat_sheet', body.join('\n'))).toEqual([
    ...['# Sheet', 'Terms.', '<FinancialStatements />'],
    ...['## Chart of accounts', 'Accounts.', '### Example', '<ChartOfAccounts />'],
    ...['## Journal entries', 'Entries.', '<JournalEntries />'],
    ...['## Reconciliation', 'Matching.', '<Reconciliation />'],
    ...['## Checks Handling', 'Checks.', '<Reconciliation scenario="check" />'],
  ]);
});

test('a cheat sheet on another subject gets none', async () => {
  expect(await outlineOf('git/cheat_sheet', 'Commands.')).toEqual(['# Sheet', 'Commands.']);
});
