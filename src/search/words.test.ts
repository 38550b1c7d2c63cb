import fc from 'fast-check';
import {expect, test} from 'vitest';
import {languageOf} from './language.ts';
import {keywordsOf, wordsOf} from './words.ts';

const spelled = (words) => words.map(({text, isTied}) => (isTied ? `+${text}` : text)).join(' ');

test.each([
  ['Stock moves. Done', 'stock moves done'],
  ['Échéance, cœur, Straße', 'echeance coeur strasse'],
  ['e\u0301te\u0301 ＡＢ１', 'ete ab1'],
  ['res.partner.bank', 'res +partner +bank'],
  ['run --workers=2', 'run -- +workers 2'],
  ['__init__.py or sale_line', '_ +init +py or sale +line'],
  ['在Odoo中，库存', '在 +odoo +中 库 +存'],
  ['ใบแจ้งหนี้ของลูกค้า Odoo', 'ใบ +แจ้ง +หนี้ +ของ +ลูกค้า odoo'],
  ['?! -- \u0301', ''],
])('the words of %j', (text, words) => {
  expect(spelled(wordsOf(text))).toBe(words);
});

test.each([
  ['en', 'How do I moor a boat?', 'moor boat'],
  ['en', 'the t-if of a view', 't +if view'],
  ['en', 'to do', 'to do'],
  ['fr_BE', "Comment créer l'avoir d’un client", 'creer avoir client'],
])('the keywords, in %s, of %j', (code, text, words) => {
  expect(spelled(keywordsOf(text, languageOf(code, String)))).toBe(words);
});

test('words never overlap, and hold no white space', () => {
  fc.assert(
    fc.property(fc.string({unit: 'binary'}), (text) => {
      const words = wordsOf(text);
      for (const [index, word] of words.entries()) {
        expect(word.start).toBeGreaterThanOrEqual(words[index - 1]?.end ?? 0);
        expect(word.text).toMatch(/^\S+$/);
      }
    }),
  );
});
