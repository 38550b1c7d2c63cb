import {readdirSync} from 'node:fs';
import path from 'node:path';
import type {Config} from '@docusaurus/types';
import {localeOf, servingLocale} from '../content/languages.ts';
import {PACKAGE_ROOT} from '../support/package.ts';
import type {Site} from './site.ts';

/** A build has one locale, the content folder's, so Docusaurus adds nothing to its addresses. */
export function i18nConfig({settings: {language}}: Site): Config['i18n'] {
  const locale = localeOf(language);
  const words = servingLocale(language, readdirSync(path.join(PACKAGE_ROOT, 'i18n'))) ?? locale;
  return {
    defaultLocale: locale,
    locales: [locale],
    // The pages and their sidebars arrive translated. Docusaurus reads code.json all the same.
    localeConfigs: {[locale]: {path: words, translate: false}},
  };
}
