import fc from 'fast-check';
import {visit} from 'unist-util-visit';
import {expect, test} from 'vitest';
import {runs} from '../../tests/support/fuzz.ts';
import {convert} from '../../tests/support/importer.ts';
import {analysePage} from '../content/analysis/analyse.ts';
import {parseMdx} from '../content/parse.ts';

/** Stands for a word, which gets a number of its own. */
const WORD = '§';

const punctuation = fc.constantFrom(
  ...'{ } < > </ /> * ** _ ` `` $ $$ \\ | # - + = ~~ [ ] ( ) ![ ]( : :: ::: & &amp; " \' /* */ ^ 1. 仓 “ é 😀 www.a.test import export <A> {a} :a[ [^1] --- ```'.split(
    ' ',
  ),
);
const gap = fc.constantFrom(' ', ' ', '', '\\ ', '\n');
const run = (parts) =>
  fc
    .array(fc.tuple(parts, gap), {minLength: 1, maxLength: 5})
    .map((pairs) => pairs.flat().join('').trim());
const words = run(fc.oneof(fc.constant(WORD), punctuation));
const marks = fc.constantFrom(
  '*%*',
  '**%**',
  '``%``',
  '`%`',
  ':guilabel:`%`',
  ':kbd:`%`',
  ':sup:`%`',
  ':samp:`%`',
  '_`%`',
  '`% <https://a.test>`__',
);
const inline = run(
  fc.oneof(
    words,
    fc.tuple(marks, words).map(([mark, text]) => mark.replace('%', () => text)),
  ),
);

const hang = (marker, body, indent = marker.length) =>
  marker + body.replaceAll('\n', `\n${' '.repeat(indent)}`);
const oneLine = inline.map((text) => text.replaceAll('\n', ' '));
const {blocks} = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), {minLength: 1, maxLength: 3}).map((list) => list.join('\n\n')),
  block: fc.oneof(
    {maxDepth: 3},
    inline,
    oneLine.map((title) => `${title}\n${'-'.repeat(200)}`),
    inline.map((code) => hang('::\n\n', code, 2).replace('\n\n', '\n\n  ')),
    fc
      .tuple(fc.constantFrom('- ', '#. ', 'a) ', '  ', '| ', ':field: '), tie('blocks'))
      .map(([marker, body]) => hang(marker, body)),
    fc.tuple(oneLine, tie('blocks')).map(([term, body]) => hang('', `${term}\n${body}`, 2)),
    fc
      .tuple(
        fc.constantFrom('note', 'spoiler', 'admonition', 'unknown', 'parsed-literal', 'rubric'),
        oneLine,
        tie('blocks'),
      )
      .map(([name, title, body]) => hang('.. ', `${name}:: ${title}\n\n${body}`)),
    fc
      .tuple(oneLine, tie('blocks'))
      .map(([label, body]) => hang('.. ', `tabs::\n\n${hang('.. ', `tab:: ${label}\n\n${body}`)}`)),
    fc
      .tuple(inline, tie('blocks'))
      .map((cells) =>
        hang(
          '.. ',
          `list-table::\n:header-rows: 1\n\n${cells.map((cell) => hang('* - ', cell)).join('\n')}`,
        ),
      ),
  ),
}));

/** What a reader can see: text, and props such as a tab's label. */
const shownIn = (node) =>
  typeof node === 'string' ? node : JSON.stringify(node[1]) + node.slice(2).map(shownIn).join('');

async function expectToBuildWithAllWords(template) {
  let count = 0;
  const rst = template.replaceAll(WORD, () => `w${++count}x`);
  const {into, whole, warnings} = await convert(rst);
  const {problems: all, body} = await analysePage(into, 'docs/page.mdx');
  const problems = all.filter(({severity}) => severity === 'error');
  expect(problems, whole).toEqual([]);
  visit(parseMdx(whole), (node) => {
    expect(node.type).not.toBe('mdxjsEsm');
    if (node.type.endsWith('Expression')) expect(node.data.estree.body, whole).toEqual([]);
  });
  // Chance can make a word part of a role's name, which then appears in a warning.
  const shown = body.map(shownIn).join('') + warnings.filter((line) => line.includes('no role'));
  for (let word = 1; word <= count; word++) expect(shown, whole).toContain(`w${word}x`);
}

test('what the importer writes compiles, runs nothing, and shows every word', async () => {
  await fc.assert(fc.asyncProperty(blocks, expectToBuildWithAllWords), runs(300));
});
