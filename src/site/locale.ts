import type {Config} from '@docusaurus/types';
import type {Site} from './site.ts';

/** Docusaurus's names for the languages that it does not name as gettext does. */
const LOCALES = new Map([
  ['zh_CN', 'zh-Hans'],
  ['zh_TW', 'zh-Hant'],
]);

export function i18nConfig({settings: {language}}: Site): Config['i18n'] {
  const locale = LOCALES.get(language) ?? language.replace(/@.*/, '').replace('_', '-');
  return {defaultLocale: locale, locales: [locale]};
}
