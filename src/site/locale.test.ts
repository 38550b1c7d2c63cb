import {readdirSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {siteWords, suppliedLabels} from '../content/catalogues/words.ts';
import {localeOf} from '../content/languages.ts';
import {PACKAGE_ROOT} from '../support/package.ts';
import {localise} from './locale.ts';

// What `docusaurus write-translations` uses, taken from Docusaurus's own dependencies.
const core = createRequire(import.meta.url).resolve('@docusaurus/core/package.json');
const babel = createRequire(core)('@docusaurus/babel');

const SOURCE = path.join(PACKAGE_ROOT, 'src');
const WORDS = path.join(PACKAGE_ROOT, 'i18n');
const files = readdirSync(SOURCE, {recursive: true})
  .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
  .map((name) => path.join(SOURCE, name))
  .filter((file) => readFileSync(file, 'utf8').includes('@docusaurus/Translate'));
const extracted = await babel.extractAllSourceCodeFileTranslations(
  files,
  babel.getBabelOptions({isServer: true}),
);
const uses = extracted.flatMap(({translations}) => Object.entries(translations));
const english = Object.fromEntries(uses.map(([id, {message}]) => [id, message]));

const COMPLETE = ['fr', 'zh-Hans'];
const ESSENTIAL = /^odooDocs\.admonition\./;

test('every string has a literal id, and one English text', () => {
  expect(english['odooDocs.admonition.seealso']).toBe('See also');
  expect(extracted.flatMap(({warnings}) => warnings)).toEqual([]);
  expect(uses.filter(([id, {message}]) => message !== english[id])).toEqual([]);
});

describe.each(readdirSync(WORDS).filter((name) => !name.includes('.')))('i18n/%s', (locale) => {
  const entries = Object.entries(
    JSON.parse(readFileSync(path.join(WORDS, locale, 'code.json'), 'utf8')),
  );

  test("translates today's English for every id that it must, and nothing else", () => {
    // The others fill gaps in the theme's own translations.
    const ours = entries.filter(([id]) => id in english || !id.startsWith('theme.'));
    const sources = Object.fromEntries(ours.map(([id, {description}]) => [id, description]));
    const wanted = Object.entries(english).filter(
      ([id]) => COMPLETE.includes(locale) || id in sources || ESSENTIAL.test(id),
    );
    expect(sources).toEqual(Object.fromEntries(wanted));
  });

  test("has each of the importer's labels", () => {
    const shapes = (language) =>
      Array.from(suppliedLabels(language), ([label, text]) => [label, text.includes('{version}')]);
    expect(shapes(locale)).toEqual(shapes('fr'));
  });

  test('leaves no message empty, and keeps every placeholder', () => {
    const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
    for (const [id, {message, description}] of entries) {
      expect(message, id).toMatch(/\S/);
      expect(placeholders(message), id).toEqual(placeholders(description));
    }
  });
});

test.each([
  ['en', 'en', undefined],
  ['fr_CA', 'fr-CA', 'Astuce'],
  ['zh_TW', 'zh-Hant', '提示'],
  ['pt_BR', 'pt-BR', 'Dica'],
  ['es_419', 'es-419', 'Consejo'],
  ['sr@latin', 'sr-Latn', undefined],
  ['fr_formal_2', 'fr', 'Astuce'],
])('the language %s is the locale %s, where a tip is %s', (language, locale, tip) => {
  expect(localeOf(language)).toBe(locale);
  expect(siteWords(folderWith(), language)['odooDocs.admonition.tip']).toBe(tip);
});

test("an edition's title is the catalogue's, or else the team's, or else ours in its language", () => {
  const contentFolder = folderWith({
    'locale/fr/odoo-docs.po': 'msgctxt "odooDocs.title"\nmsgid "Handbook"\nmsgstr "Manuel"\n',
  });
  const titleIn = (language, title) =>
    localise({title, language: 'en'}, {contentFolder, language}).settings.title;
  expect(titleIn('fr', 'Handbook')).toBe('Manuel');
  expect(titleIn('de', 'Handbook')).toBe('Handbook');
  expect(titleIn('de', 'Odoo documentation')).toBe('Odoo-Dokumentation');
});
