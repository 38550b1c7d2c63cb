import {readdirSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../support/package.ts';
import {i18nConfig} from './locale.ts';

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

test('every string has a literal id, and one English text', () => {
  expect(english['odooDocs.admonition.seealso']).toBe('See also');
  expect(extracted.flatMap(({warnings}) => warnings)).toEqual([]);
  expect(uses.filter(([id, {message}]) => message !== english[id])).toEqual([]);
});

describe.each(readdirSync(WORDS).filter((name) => !name.includes('.')))('i18n/%s', (locale) => {
  const entries = Object.entries(
    JSON.parse(readFileSync(path.join(WORDS, locale, 'code.json'), 'utf8')),
  );

  test("translates today's English for every id, and nothing else", () => {
    // The others fill gaps in the theme's own translations.
    const ours = entries.filter(([id]) => id in english || !id.startsWith('theme.'));
    const sources = Object.fromEntries(ours.map(([id, {description}]) => [id, description]));
    expect(sources).toEqual(english);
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
  ['en', 'en', 'en'],
  ['fr', 'fr', 'fr'],
  ['fr_CA', 'fr-CA', 'fr'],
  ['zh_CN', 'zh-Hans', 'zh-Hans'],
  ['zh_TW', 'zh-Hant', 'zh-Hant'],
  ['es_419', 'es-419', 'es-419'],
  ['sr@latin', 'sr-Latn', 'sr-Latn'],
  ['fr_formal_2', 'fr', 'fr'],
])('the language %s is the locale %s, with the words of %s', (language, locale, words) => {
  const {defaultLocale, locales, localeConfigs} = i18nConfig({settings: {language}});
  expect([defaultLocale, ...locales]).toEqual([locale, locale]);
  expect(localeConfigs[locale].path).toBe(words);
});
