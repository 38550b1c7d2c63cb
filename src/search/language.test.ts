import {expect, test} from 'vitest';
import {languageOf, spellingsIn, stemmerModuleOf} from './language.ts';
import {fold} from './words.ts';

async function stemsOf(code, text) {
  const {stemmer} = await import(stemmerModuleOf(code));
  const {stem} = languageOf(code, stemmer, spellingsIn([text], stemmer));
  return new Set(text.split(' ').map((word) => stem(fold(word))));
}

test.each([
  ['en', 'invoice invoices invoiced invoicing'],
  ['en', 'use uses used using'],
  ['en', 'copy copies copied copying'],
  ['en', 'ship ships shipped shipping'],
  ['en', 'address addresses addressed'],
  ['en_GB', 'organise organized organising'],
  ['en', 'colour colors coloured'],
  ['en', 'catalogue catalogs'],
  ['en', 'licence licenses'],
  ['en', 'cancelled canceled cancel'],
  ['en', 'instalment installments'],
  ['fr', 'facture factures facturer facturez facturée facturation'],
  ['fr', 'journal journaux'],
  ['fr_BE', 'annuel annuelle annuelles'],
])('%s has one stem for "%s"', async (code, words) => {
  expect((await stemsOf(code, words)).size).toBe(1);
});

test.each([
  ['en', 'custom customer customize product production four for string str not note'],
  ['fr', 'facture facteur paie pays bon banque'],
])('%s keeps apart "%s"', async (code, words) => {
  expect((await stemsOf(code, words)).size).toBe(words.split(' ').length);
});

test('each language has a stemmer that loads, and English serves the rest', async () => {
  const codes =
    'ar bg da de el es fi fr ga hi hu hy id it lt nb ne nl no pt_BR ro ru sa sr@latin sv ta tr uk';
  for (const module of codes.split(' ').map(stemmerModuleOf)) {
    expect(module).not.toContain('english');
    expect((await import(module)).stemmer('odoo')).toMatch(/^od/);
  }
  expect(stemmerModuleOf('zh_CN')).toBe(stemmerModuleOf('en'));
});
