import {existsSync, readdirSync, symlinkSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {folderWith, writeFiles} from '../../tests/support/folders.ts';
import {convert, importFiles, titled} from '../../tests/support/importer.ts';

describe.each([
  '.. include:: FILE',
  '.. literalinclude:: FILE',
  '.. csv-table::\n   :file: FILE',
  '.. raw:: html\n   :file: FILE',
  '.. graphviz:: FILE',
  '.. image:: FILE',
  ':download:`it <FILE>`',
])('%j never reads outside the checkout', (template) => {
  test.each(['../../secret.txt', 'ABSOLUTE', 'link.txt', 'up/secret.txt', '../.git/config'])(
    'by %s',
    async (file) => {
      const outer = folderWith({'secret.txt': 'hunter2', 'checkout/.git/config': 'hunter2'});
      const [secret, source] = [path.join(outer, 'secret.txt'), path.join(outer, 'checkout')];
      writeFiles(source, {
        'content/page.rst': titled(
          'Page',
          template.replace('FILE', file.replace('ABSOLUTE', secret)),
        ),
      });
      symlinkSync(secret, path.join(source, 'content/link.txt'));
      symlinkSync(outer, path.join(source, 'content/up'));
      const {into, read, rules} = await importFiles({}, {source});
      expect(readdirSync(path.join(into, 'docs'))).toEqual(['page.mdx']);
      expect(read('docs/page.mdx')).not.toContain('hunter2');
      expect(rules).toEqual([file === 'ABSOLUTE' ? 'missing-file' : 'outside-source']);
    },
  );
});

test('a page that is a link out of the checkout is refused', async () => {
  const source = folderWith({'content/index.rst': titled('Home')});
  symlinkSync(
    path.join(folderWith({'a.rst': titled('Secret')}), 'a.rst'),
    path.join(source, 'content/a.rst'),
  );
  const {pages, rules} = await importFiles({}, {source});
  expect({pages, rules}).toEqual({pages: 1, rules: ['outside-source']});
});

test.each([
  '.. csv-table::\n   :url: https://x.test/a.csv',
  '.. raw:: html\n   :url: https://x.test/',
])('%j is not fetched', async (rst) => {
  expect((await convert(rst)).warnings).toEqual([expect.stringContaining('is never fetched')]);
});

test('a download cannot become a page', async () => {
  const {mdx} = await convert(':download:`it <run.mdx>`', {'content/run.mdx': '{process.exit()}'});
  expect(mdx).toBe('[it](./run.mdx.txt)');
});

test('a redirect rule cannot lead out of the site', async () => {
  const {read, rules} = await convert('', {'redirects/17.0.txt': '../../out.rst page.rst\n'});
  expect(read('redirects/17.0.txt')).toBe('# ../../out.rst page.rst\n');
  expect(rules).toEqual(['redirect-syntax']);
});

test('a record that names files elsewhere cannot have them removed', async () => {
  const outer = folderWith({'keep.txt': ''});
  const record = {
    format: 1,
    language: 'en',
    credit: {},
    files: {'../keep.txt': 'e3b0c44298fc1c14'},
  };
  writeFiles(outer, {'site/odoo-docs.lock.json': JSON.stringify(record)});
  await convert('', {}, {into: path.join(outer, 'site')});
  expect(existsSync(path.join(outer, 'keep.txt'))).toBe(true);
});

const range = (length, each) => Array.from({length}, (_, index) => each(index));
const chain = (length, body) =>
  Object.fromEntries(range(length, (index) => [`content/${index}.txt`, body(index)]));

test.each([
  [
    'a cycle of includes',
    '.. include:: a.txt',
    {'content/a.txt': '.. include:: bad.rst'},
    'includes itself',
  ],
  [
    'deep includes',
    '.. include:: 0.txt',
    chain(30, (n) => `.. include:: ${n + 1}.txt`),
    'more than 20 deep',
  ],
  [
    'includes that multiply',
    '.. include:: 0.txt',
    chain(15, (n) => `.. include:: ${n + 1}.txt\n`.repeat(9)),
    'too many files',
  ],
  [
    'substitutions that multiply',
    `|s0|\n\n${range(15, (n) => `.. |s${n}| replace:: ${`|s${n + 1}| `.repeat(9)}`).join('\n')}`,
    {},
    'expand too far',
  ],
  ['deep nesting', `${'- '.repeat(100)}a`, {}, 'more than 50 deep'],
  ['deep HTML', `.. raw:: html\n\n   ${'<div>'.repeat(100_000)}`, {}, 'raw HTML'],
  ['a huge file', 'a'.repeat(21e6), {}, 'larger than 20 MB'],
])('%s refuses the file by name, and converts the others', async (_, body, files, reason) => {
  const {sourceProblems, into} = await convert('', {
    'content/bad.rst': titled('Bad', body),
    ...files,
  });
  const errors = sourceProblems.filter(({severity}) => severity === 'error');
  expect(errors.map(({message}) => message)).toEqual([
    expect.stringMatching(`^content/bad.rst was not converted: .*${reason}`),
  ]);
  expect(readdirSync(path.join(into, 'docs'))).toEqual(['page.mdx']);
});

test('a substitution that holds itself is shown as written', async () => {
  const {mdx, rules} = await convert('|a|\n\n.. |a| replace:: x |a|');
  expect({mdx, rules}).toEqual({
    mdx: 'x |a|\n\n{/* .. |a| replace:: x |a| */}',
    rules: ['circular-substitution'],
  });
});

// In quadratic time these would take hours.
test.each(['*', '`', '*a ', '`a ', '|a ', 'a_', '[', ':a', 'a@', '\\', ' '])(
  'a megabyte of %j is converted',
  async (unit) => {
    const {mdx} = await convert(`Start ${unit.repeat(1e6 / unit.length)} end`);
    expect(mdx).toMatch(/^Start/);
    expect(mdx.slice(-3)).toBe('end');
  },
);

test.each([
  ['grid', `+-------+\n| head  |\n+=======+\n${'| cell  |\n+-------+\n'.repeat(10_000)}`],
  ['simple', `==== =\nhead a\n==== =\n${'cell b\n'.repeat(10_000)}==== =`],
  ['list', `.. list-table::\n\n${'   * - cell\n'.repeat(10_000)}`],
])('a %s table of 10,000 rows is converted', async (_, rst) => {
  expect((await convert(rst)).mdx.match(/cell/g)).toHaveLength(10_000);
});
