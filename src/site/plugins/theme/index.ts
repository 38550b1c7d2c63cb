import path from 'node:path';
import {loadSiteCodeTranslations} from '@docusaurus/core/lib/server/translations/translations.js';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {PACKAGE_ROOT, sourcePath} from '../../../support/package.ts';
import {cacheFolderFor} from '../../folders.ts';
import {i18nConfig} from '../../locale.ts';
import type {Site} from '../../site.ts';
import {ejectableTheme} from './ejectable.ts';

/** src/theme/, which lies over Docusaurus's classic theme and under a team's own components. */
export function themePlugin(site: Site): PluginModule {
  const ejectable = (language: 'typescript' | 'javascript') =>
    ejectableTheme(cacheFolderFor(site.contentFolder), language);
  return ({i18n: {currentLocale}}): Plugin => ({
    name: 'odoo-docs',

    getThemePath: () =>
      process.argv[2] === 'swizzle' ? ejectable('javascript') : sourcePath('theme'),

    getTypeScriptThemePath: () => ejectable('typescript'),

    getDefaultCodeTranslationMessages() {
      const words = i18nConfig(site)?.localeConfigs?.[currentLocale]?.path ?? currentLocale;
      return loadSiteCodeTranslations({localizationDir: path.join(PACKAGE_ROOT, 'i18n', words)});
    },
  });
}
