import type {Plugin, PluginModule} from '@docusaurus/types';
import {siteWords} from '../../../content/catalogues/words.ts';
import {ENGLISH} from '../../../support/edition.ts';
import {sourcePath} from '../../../support/package.ts';
import {cacheFolderFor} from '../../folders.ts';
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
      const {language} = site.settings;
      return siteWords(site.contentFolder, language === ENGLISH ? currentLocale : language);
    },
  });
}
