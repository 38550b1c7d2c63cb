import {describe, expect, test} from 'vitest';
import {catalogue, entry, fillIn, translationsIn} from '../../../tests/support/catalogues.ts';
import {writeFiles} from '../../../tests/support/folders.ts';
import {convert, PICTURE, titled} from '../../../tests/support/importer.ts';
import {translateContent} from '../../content/catalogues/translate.ts';

const OTHERS = {
  'content/lots.rst': titled('Lots', '.. _dates:\n\nDates\n-----'),
  'content/a.png': PICTURE,
};

const withCatalogue = (rst, text, language = 'fr') =>
  convert(rst, {...OTHERS, [`locale/${language}/LC_MESSAGES/page.po`]: text}, {language});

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
  const entries = `#, fuzzy\n${entry('One', 'Un')}${entry('Two', '')}#~ msgid "Three"\n#~ msgstr "Trois"\n`;
  const {mdx, whole} = await withCatalogue('One\n\nTwo\n\nThree', entries);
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

test("the importer's own labels are translated", async () => {
  const {mdx} = await withCatalogue('.. hint:: Go\n\n.. versionadded:: 17.0', entry('Go', 'Allez'));
  expect(mdx).toBe(':::tip[Indication]\nAllez\n:::\n\n*Nouveau dans la version 17.0.*');
});

test('a catalogue for the whole project is used, and one for no page is named', async () => {
  const files = {'locale/de/LC_MESSAGES/docs.po': entry('One', 'Eins')};
  expect(await convert('One', files, {language: 'de'})).toMatchObject({mdx: 'Eins', warnings: []});
  const more = {...files, 'locale/de/LC_MESSAGES/page.po': ''};
  expect((await convert('One', more, {language: 'de'})).warnings).toEqual([
    expect.stringMatching(/docs.po:1:1: .*\[unused-catalogue\]/),
  ]);
});

describe('--locales', () => {
  const SOURCE = 'locale/fr/LC_MESSAGES/page.po';
  const carry = (rst, text) =>
    convert(
      rst,
      {...OTHERS, [SOURCE]: text, 'locale/fr/LC_MESSAGES/lots.po': entry('Lots', 'Séries')},
      {locales: 'all'},
    );
  const carried = ({read}) => translationsIn(read('locale/fr/page.po'));

  test.each([
    [
      'Click\n:guilabel:`Save`.',
      'Cliquez guilabel:`OK`.',
      {'Click :guilabel[Save].': 'Cliquez :guilabel[OK].'},
    ],
    [':guilabel:`OK`', ':guilabel:`OK`', {':guilabel[OK]': ':guilabel[OK]'}],
    [
      ':ref:`See <dates>`',
      ':ref:`Voir <jours>`',
      {'[See](./lots.mdx#dates)': '[Voir](./lots.mdx#dates)'},
    ],
    [':doc:`lots`', '', {'[Lots](./lots.mdx)': '[Séries](./lots.mdx)'}],
    ['See :doc:`lots`.', '', {'See [Lots](./lots.mdx).': '?See [Séries](./lots.mdx).'}],
    [
      '`A <https://a.test>`_',
      '`B <https://b.test>`_',
      {'[A](https://a.test)': '[B](https://a.test)'},
    ],
    ['Text', 'Voir https://b.test', {Text: 'Voir https\\://b.test'}],
    ['A **lot**', 'Un **lot', {'A **lot**': '?Un **lot'}],
  ])('carries %j as %j over', async (english, french, expected) => {
    const result = await carry(english, entry(english, french));
    expect(carried(result)).toEqual({Page: '', ...expected});
    expect(result.whole).not.toContain('untranslated');
  });

  test('keeps fuzzy entries, remarks and credits, and leaves translate nothing to change', async () => {
    const result = await carry(
      'One\n\n.. image:: a.png\n   :alt: A form',
      `# Ada, 2026\n${entry('', 'Last-Translator: Ada\n')}# Or "une"?\n#, fuzzy\n${entry('One', 'Un')}${entry('A form', 'Un formulaire')}`,
    );
    const text = result.read('locale/fr/page.po');
    expect(carried(result)).toEqual({Page: '', One: '?Un', 'A form': 'Un formulaire'});
    expect(text).toMatch(/^# Ada, 2026\n[^]*Last-Translator: Ada[^]*# Or "une"\?/);
    await translateContent(result.into);
    expect(result.read('locale/fr/page.po')).toBe(text);
  });

  test('a translation that leaves a paragraph empty shifts no other', async () => {
    const result = await carry(
      'One\n\nTwo\n\nThree',
      catalogue({One: 'Un', Two: '\\ ', Three: 'Trois'}),
    );
    expect(carried(result)).toEqual({Page: '', One: 'Un', Two: '', Three: 'Trois'});
  });

  test("nor does it give a tab's label the text below it", async () => {
    const result = await carry(
      'One\n\n.. tabs::\n\n   .. tab:: Sail\n\n      Hoist\n\n   .. tab:: Oar\n\n      Pull',
      catalogue({One: '\\ ', Sail: 'Voile', Hoist: 'Hisser', Oar: 'Rame', Pull: 'Tirer'}),
    );
    expect(carried(result)).toMatchObject({Sail: 'Voile', Hoist: 'Hisser', Oar: 'Rame'});
  });

  test("a later import merges upstream's translations with the team's", async () => {
    const first = await carry('One\n\nTwo', '');
    fillIn(first.into, 'locale/fr/page.po', {One: 'Un'});
    writeFiles(first.source, {[SOURCE]: entry('Two', 'Deux')});
    const second = await first.again({locales: undefined});
    expect(carried(second)).toEqual({Page: '', One: 'Un', Two: 'Deux'});
    expect(second.warnings).toEqual([]);
  });
});
