import {describe, expect, test} from 'vitest';
import {convert, PICTURE, titled} from '../../../tests/support/importer.ts';

const entry = (msgid, msgstr) =>
  `msgid ${JSON.stringify(msgid)}\nmsgstr ${JSON.stringify(msgstr)}\n\n`;

const OTHERS = {
  'content/lots.rst': titled('Lots', '.. _dates:\n\nDates\n-----'),
  'content/a.png': PICTURE,
};

const withCatalogue = (rst, catalogue, language = 'fr') =>
  convert(rst, {...OTHERS, [`locale/${language}/LC_MESSAGES/page.po`]: catalogue}, {language});

test('titles, paragraphs and descriptions are translated, and anchors are not', async () => {
  const {mdx, whole, translation} = await withCatalogue(
    'Set up\n------\n\nOpen the\nform::\n\n  Open\n\n.. image:: a.png\n   :alt: A form',
    entry('Set up', 'Réglages') +
      entry('Open the form::', 'Ouvrez le formulaire ::') +
      entry('A form', 'Un formulaire'),
  );
  expect(mdx).toBe(
    '## Réglages {/* #set-up */}\n\nOuvrez le formulaire\n\n```text\nOpen\n```\n\n![Un formulaire](./a.png)',
  );
  expect(whole).not.toContain('untranslated');
  expect(translation).toEqual({messages: 6, translated: 3, repaired: 0, rejected: 0});
});

test('fuzzy, empty and obsolete entries stay English, and the page says so', async () => {
  const catalogue = `#, fuzzy\n${entry('One', 'Un')}${entry('Two', '')}#~ msgid "Three"\n#~ msgstr "Trois"\n`;
  const {mdx, whole} = await withCatalogue('One\n\nTwo\n\nThree', catalogue);
  expect(mdx).toBe('One\n\nTwo\n\nThree');
  expect(whole).toContain('untranslated: true');
});

describe('faulty markup is repaired', () => {
  test.each([
    ['Click :guilabel:`Save`.', '点击:guilabel:`保存`按钮', '点击:guilabel[保存]按钮'],
    ['Click :guilabel:`Save`.', '点击 ：guilabel： ` 保存 `。', '点击 :guilabel[保存]。'],
    [':guilabel:`Save` it.', 'guilabel:`保存`它', ':guilabel[保存]它'],
    [
      ':guilabel:`A`, :guilabel:`B`',
      ":guilabel:`甲'和:guilabel:`乙`",
      ':guilabel[甲]和:guilabel[乙]',
    ],
    ['A **lot**.', '一个** 批次 **。', '一个 **批次** 。'],
    ['`Site <https://a.test>`_', '见`网站<https://a.test>`了解', '见[网站](https://a.test)了解'],
    [':ref:`See <dates>`', ':ref:`见<日期>`', '[见](./lots.mdx#dates)'],
    [':ref:`See <dates>`', ':ref:`见`', '[见](./lots.mdx#dates)'],
    [':doc:`lots`', ':doc:`批次`', '[Lots](./lots.mdx)'],
    ['`The site`_', '`网站`_', '[网站](https://a.test)'],
    ['`Site <https://a.test>`__', '`网站 <https：//a.test>`__', '[网站](https://a.test)'],
  ])('%j as %j', async (english, chinese, expected) => {
    const {mdx, warnings} = await withCatalogue(
      `${english}\n\n.. _the site: https://a.test`,
      entry(english, chinese),
      'zh_CN',
    );
    expect(mdx).toBe(expected);
    expect(warnings).toEqual([]);
  });
});

test('what cannot be repaired is shown in English, with a warning in the catalogue', async () => {
  const english = 'Click :guilabel:`Save` now.';
  const {mdx, warnings} = await withCatalogue(
    english,
    entry('a', 'b') + entry(english, 'Cliquez :guilabel:`Enregistrer ici.'),
  );
  expect(mdx).toBe('Click :guilabel[Save] now.');
  expect(warnings).toEqual([
    expect.stringMatching(
      /^locale\/fr\/LC_MESSAGES\/page.po:5:1: warning: the markup of this translation is faulty/,
    ),
  ]);
});

test('a broken entry costs only itself', async () => {
  const {mdx, warnings} = await withCatalogue(
    'One\n\nTwo',
    `msgid "One"\nmsgstr "Un "x" y\n\n${entry('Two', 'Deux')}`,
  );
  expect(mdx).toBe('One\n\nDeux');
  expect(warnings).toEqual([expect.stringMatching(/page.po:2:1: .*\[bad-catalogue\]/)]);
});

test('a catalogue saved as UTF-16 with CRLF is read', async () => {
  const bytes = Buffer.from(`\ufeff${entry('Summer', 'Été').replaceAll('\n', '\r\n')}`, 'utf16le');
  expect((await withCatalogue('Summer', bytes)).mdx).toBe('Été');
});

test('a language that the checkout lacks is refused', async () => {
  const files = {'locale/fr/LC_MESSAGES/page.po': entry('a', 'b')};
  await expect(convert('', files, {language: 'de'})).rejects.toThrow(
    'no locale/de/LC_MESSAGES; it has fr',
  );
});
