import fc from 'fast-check';
import {expect, test} from 'vitest';
import {runs} from '../../tests/support/fuzz.ts';
import {importFiles, PICTURE, titled} from '../../tests/support/importer.ts';
import {analysePage} from '../content/analysis/analyse.ts';

// In these templates `§` is a word that the reader must see, and `¤` a name of the block's own.

const hang = (marker, body, indent = marker.length) =>
  marker + body.replaceAll('\n', `\n${' '.repeat(indent)}`);
const directive = (head, body) => hang('.. ', `${head}\n\n${body}`);

function gridTable(...cells) {
  const width = Math.max(...cells.flatMap((cell) => cell.split('\n').map((line) => line.length)));
  const rule = `+${'-'.repeat(width + 2)}+`;
  const rows = cells.map((cell) => cell.split('\n').map((line) => `| ${line.padEnd(width)} |`));
  return [rule, ...rows.flatMap((row) => [...row, rule])].join('\n');
}

/** Words and names get their numbers before a table is drawn around them. */
const CONTAINERS = {
  bullet: (body) => hang('- ', body),
  number: (body) => hang('#. ', body),
  letter: (body) => hang('a) ', body),
  quotation: (body) => `..\n\n${hang('  ', body)}`,
  epigraph: (body) => directive('epigraph::', body),
  definition: (body) => hang('', `term\n${body}`, 2),
  field: (body) => hang(':field:\n', body, 3).replace('\n', '\n   '),
  option: (body) => hang('--flag  ', body),
  footnote: (body, name) => `[#${name}]_\n\n${hang('.. ', `[#${name}]\n${body}`)}`,
  citation: (body, name) => hang('.. ', `[${name}]\n${body}`),
  'grid cell': (body) => gridTable(body),
  'list cell': (body) =>
    directive('list-table::\n:header-rows: 1', `* - head\n${hang('* - ', body)}`),
  'header cell': (body) =>
    directive('list-table::\n:header-rows: 1', `${hang('* - ', body)}\n* - cell`),
  'CSV cell': (body) => directive('csv-table::', `"${body.replaceAll('"', '""')}"`),
  note: (body) => directive('note::', body),
  exercise: (body) => directive('exercise::', body),
  spoiler: (body) => directive('spoiler:: Title', body),
  version: (body) => directive('versionadded:: 1.0', body),
  tab: (body) => directive('tabs::', hang('.. ', `tab:: Label\n${body}`)),
  'beside tabs': (body) => directive('tabs::', `${directive('tab:: Label', 'text')}\n\n${body}`),
  card: (body) => directive('cards::', directive('card:: Title\n:target: https://a.test', body)),
  'beside cards': (body) => directive('cards::', body),
  legend: (body) => directive('figure:: /a.png', body),
  class: (body) => directive('container:: good-example', body),
  only: (body) => directive('only:: html', body),
  object: (body, name) => directive(`function:: ${name}()`, body),
  parameter: (body, name) => directive(`function:: ${name}(x)`, hang('', `:param x:\n${body}`, 3)),
  glossary: (body, name) => directive('glossary::', hang('', `${name}\n${body}`, 2)),
  unknown: (body) => directive('unknown::', body),
};

const LEAVES = [
  '§',
  'import §',
  '§\n§\n\n§',
  '| §\n|    §',
  '::\n\n  §\n\n  ```\n  :::',
  '>>> §',
  '§\n\n----\n\n§',
  '§\n~~~~~~~~~~~~',
  '.. a comment\n   of two lines',
  '.. _¤:',
  '_`¤` §',
  '.. |¤| replace:: §\n\n|¤|',
  '§ [#¤]_\n\n.. [#¤] §',
  '.. [#¤]',
  '=======  =======\n§    §\n=======  =======\n§    §\n=======  =======',
  '.. image:: /a.png\n   :alt: §',
  '.. image:: /a.png\n   :alt: §\n   :width: 10\n   :target: https://a.test',
  '.. code-block:: python\n   :caption: *§*\n\n   §',
  '.. parsed-literal::\n\n   *§*\n     §',
  '.. math::\n   :label: ¤\n\n   x = 1',
  '.. rubric:: §',
  '.. youtube:: abc',
  '.. contents::',
  '.. toctree::\n\n   /other',
  '.. todo:: later',
  '.. only:: latex\n\n   printed',
  '.. raw:: html\n\n   <details><summary>§</summary><p>§</p></details>',
  '.. raw:: html\n\n   <br>',
  '.. include:: /part.txt',
  '.. tab:: §',
  '.. card:: §\n   :target: /other',
  '.. option:: --¤',
  '.. module:: ¤',
];

const containers = Object.values(CONTAINERS);

function writer() {
  const words = [];
  let names = 0;
  const word = () => words[words.push(`w${String(words.length).padStart(3, '0')}`) - 1];
  const leaf = (template) => template.replaceAll('¤', `n${++names}`).replaceAll('§', word);
  const nest = (body, container) => container(body, `n${++names}`);
  return {words, leaf, nest};
}

async function expectToCompileWhole(rst, words) {
  const {into, read} = await importFiles({
    'content/page.rst': titled('Page', rst),
    'content/other.rst': titled('Other'),
    'content/part.txt': '- included\n',
    'content/a.png': PICTURE,
  });
  const {problems, body} = await analysePage(into, 'docs/page.mdx');
  const lines = read('docs/page.mdx').split('\n');
  const errors = problems
    .filter(({severity}) => severity === 'error')
    .map(({message, line}) =>
      [message, ...lines.slice(Math.max(0, line - 8), line + 2)].join('\n'),
    );
  expect(errors).toEqual([]);
  const shown = JSON.stringify(body);
  expect(words.filter((word) => !shown.includes(word))).toEqual([]);
}

test.each(Object.entries(CONTAINERS))('every block compiles in a %s', async (_, container) => {
  const {words, leaf, nest} = writer();
  const blocks = [...LEAVES.map(leaf), ...containers.map((inner) => nest(leaf('§'), inner))];
  const rst = blocks.map((block) => `${nest(block, container)}\n\n${leaf('§')}`).join('\n\n');
  await expectToCompileWhole(rst, words);
});

test('blocks compile however they are nested and mixed', async () => {
  const {blocks} = fc.letrec((tie) => ({
    blocks: fc.array(tie('block'), {minLength: 1, maxLength: 3}),
    block: fc.oneof(
      {maxDepth: 4, depthSize: 'medium'},
      fc.constantFrom(...LEAVES),
      fc.tuple(fc.constantFrom(...Object.keys(CONTAINERS)), tie('blocks')),
    ),
  }));
  const compiles = (tree) => {
    const {words, leaf, nest} = writer();
    const write = (block) =>
      typeof block === 'string' ? leaf(block) : nest(writeAll(block[1]), CONTAINERS[block[0]]);
    const writeAll = (list) => list.map(write).join('\n\n');
    return expectToCompileWhole(writeAll(tree), words);
  };
  await fc.assert(fc.asyncProperty(blocks, compiles), runs(100));
});
