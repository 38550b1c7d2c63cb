// A language is named by its gettext code, as in Odoo's addresses: `fr`, `zh_CN`, `sr@latin`.
import {ENGLISH} from '../support/edition.ts';

export const LANGUAGE_CODE = /^[a-z]{2,3}([_-][A-Za-z\d]{2,4})?(@[a-z]+)?$/;

/** The codes that name a script by a country or a modifier. */
const SCRIPTS = new Map([
  ['zh', 'zh-Hans'],
  ['zh_CN', 'zh-Hans'],
  ['zh_TW', 'zh-Hant'],
  ['sr@latin', 'sr-Latn'],
]);

const TITLES = new Map([
  ['de', 'Odoo-Dokumentation'],
  ['es', 'Documentación de Odoo'],
  ['fr', 'Documentation Odoo'],
  ['it', 'Documentazione di Odoo'],
  ['ja', 'Odoo ドキュメント'],
  ['ko', 'Odoo 문서'],
  ['nl', 'Odoo-documentatie'],
  ['pt-BR', 'Documentação do Odoo'],
  ['ro', 'Documentația Odoo'],
  ['sv', 'Odoo-dokumentation'],
  ['th', 'เอกสารประกอบ Odoo'],
  ['uk', 'Документація Odoo'],
  ['zh-Hans', 'Odoo 文档'],
  ['zh-Hant', 'Odoo 說明文件'],
]);

/** The language's BCP 47 tag, for Docusaurus and for `lang` attributes. */
export function localeOf(language: string): string {
  const tag = SCRIPTS.get(language) ?? language.replace(/@.*/, '').replace('_', '-');
  const [locale = tag] = /^[a-z]+(-[a-z]{4})?(-([a-z]{2}|\d{3}))?(?=-|$)/i.exec(tag) ?? [];
  return new Intl.Locale(locale).toString();
}

/** The locale among `supplied` that serves a language: `fr` also serves `fr_CA`. */
export function servingLocale(language: string, supplied: string[]): string | undefined {
  const locale = localeOf(language);
  return supplied.find((other) => `${locale}-`.startsWith(`${other}-`));
}

/** What its own speakers call a language. */
export function nameOf(language: string): string {
  const locale = localeOf(language);
  const names = new Intl.DisplayNames([locale, ENGLISH], {type: 'language', fallback: 'none'});
  return names.of(locale)?.replace(/^./u, (first) => first.toLocaleUpperCase(locale)) ?? language;
}

export function defaultTitle(language: string): string {
  return TITLES.get(servingLocale(language, [...TITLES.keys()]) ?? '') ?? 'Odoo documentation';
}

export function isRightToLeft(language: string): boolean {
  const {script = ''} = new Intl.Locale(localeOf(language)).maximize();
  return /^(Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/.test(script);
}
