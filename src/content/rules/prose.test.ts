import {describe, expect, it} from 'vitest';
import {problemsIn, problemsOn} from '../../../tests/support/checks.ts';

/** Each case is a page's body, from line 3, and then every line that is printed for it. */
const CASES = {
  'page-title': [
    [
      '# Another',
      '3:1: warning: the page already has a title; start this one with ## [page-title]',
    ],
  ],
  'heading-level': [
    [
      '## Two\n\n#### Four',
      '5:1: warning: this heading skips from level 2 to 4; start it with ### [heading-level]',
    ],
  ],
  'picture-alt': [
    [
      '![](https://example.com/a.png)',
      '3:1: warning: this picture has no alt text; say what it shows between ![ and ] [picture-alt]',
    ],
    [
      '<img src="https://example.com/a.png" />',
      '3:1: warning: this picture has no alt text; say what it shows in alt="…" [picture-alt]',
    ],
    [
      '```graphviz\ndigraph {a -> b}\n```',
      '3:1: warning: this picture has no alt text; say what it shows in alt="…" [picture-alt]',
    ],
  ],
  'rst-habit': [
    [
      'Click :guilabel:`Save`.',
      '3:7: warning: ":guilabel:" is reStructuredText; in MDX, write :guilabel[Save] [rst-habit]',
    ],
    [
      'Open :menuselection:`Sales --> Orders`.',
      '3:6: warning: ":menuselection:" is reStructuredText; in MDX, write :menu[Sales > Orders] [rst-habit]',
    ],
    [
      'Use :abbr:`AVCO (average cost)`.',
      '3:5: warning: ":abbr:" is reStructuredText; in MDX, write :abbr[AVCO]{title="average cost"} [rst-habit]',
    ],
    [
      'Use :abbr:`AVCO`.',
      '3:5: warning: ":abbr:" is reStructuredText; in MDX, write :abbr[AVCO] [rst-habit]',
    ],
    [
      'See :ref:`the setup <sales/setup>`.',
      '3:5: warning: ":ref:" is reStructuredText; in MDX, write [text](./page.mdx#anchor) [rst-habit]',
    ],
    [
      'Edit :file:`odoo.conf`.',
      '3:6: warning: ":file:" is reStructuredText; in MDX, write `odoo.conf` [rst-habit]',
    ],
    [
      'See `Odoo <https://odoo.com>`_.',
      '3:5: warning: "`Odoo <https://odoo.com>`_" is reStructuredText; in MDX, write [Odoo](https://odoo.com) [rst-habit]',
    ],
    [
      '.. note::\n   Text',
      '3:1: warning: ".. note::" is reStructuredText; in MDX, write :::note, the text, then ::: [rst-habit]',
    ],
    [
      '.. image:: a.png',
      '3:1: warning: ".. image::" is reStructuredText; in MDX, write ![what it shows](./page/picture.png) [rst-habit]',
    ],
    [
      '.. _sales/setup:',
      '3:1: warning: ".. _sales/setup:" is reStructuredText; in MDX, write {/* #sales/setup */} after the heading\'s text [rst-habit]',
    ],
    ['#. First', '3:1: warning: "#." is reStructuredText; in MDX, write 1. [rst-habit]'],
    [
      'Setup\n^^^^^',
      '4:1: warning: "^^^^^" is reStructuredText; in MDX, write # or ## before the heading\'s text [rst-habit]',
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  it.each(cases)('%j', async (body, ...problems) => {
    expect(await problemsOn(body)).toEqual(problems);
  });
});

it('asks for a title, unless the front matter has one', async () => {
  expect(await problemsIn({'docs/index.mdx': 'Text\n'})).toEqual([
    'docs/index.mdx:1:1: warning: the page has no title; start it with "# Title" [page-title]',
  ]);
  expect(await problemsIn({'docs/index.mdx': '---\ntitle: Home\n---\nText\n'})).toEqual([]);
});

describe('line-length', () => {
  const words = (length) => 'é word'.repeat(length).slice(0, length - 1) + '.';

  it('reports the 101st character', async () => {
    expect(await problemsOn(`${words(100)}\n${words(101)}`)).toEqual([
      '4:101: warning: this line has 101 characters; wrap it at 100 [line-length]',
    ]);
  });

  it.each([
    ['code', `\`\`\`\n${words(120)}\n\`\`\``],
    ['a table', `| A |\n| - |\n| ${words(120)} |`],
    ['a heading', `## ${words(120)}`],
    ['an address', `See [the page](https://example.com/${'a'.repeat(120)}) first.`],
    ['text without spaces', '库存'.repeat(60)],
  ])('leaves alone what cannot be wrapped: %s', async (_, body) => {
    expect(await problemsOn(body)).toEqual([]);
  });
});

it('leaves reStructuredText in code alone', async () => {
  expect(await problemsOn('```rst\n.. note::\n\n:ref:`a`\n```\n\n`` :ref:`a` ``')).toEqual([]);
});
