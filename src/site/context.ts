import path from 'node:path';
import {loadI18n} from '@docusaurus/core/lib/server/i18n.js';
import {loadSiteCodeTranslations} from '@docusaurus/core/lib/server/translations/translations.js';
import type {DocusaurusConfig, LoadContext} from '@docusaurus/types';
import {getLocaleConfig, loadFreshModule} from '@docusaurus/utils';
import {localeOf} from '../content/languages.ts';
import {ENGLISH} from '../support/edition.ts';
import {PACKAGE_ROOT} from '../support/package.ts';
import {Refusal} from '../support/refusal.ts';
import {frontMatterParser} from './plugins/docs/options.ts';
import type {Site} from './site.ts';
import {themeConfig} from './theme-config.ts';

/**
 * Completes what Docusaurus has read in the config with what the content folder and the command
 * line say. So one plain config serves every edition, at any address.
 */
export async function fitContext(
  context: LoadContext,
  site: Site,
  sidebarPath: string | false,
): Promise<void> {
  const {siteConfig: config, siteDir} = context;
  refuseUnfit(context);
  const folders = [path.join(site.contentFolder, 'static'), ...config.staticDirectories]
    .concat(path.join(PACKAGE_ROOT, 'static'))
    .map((folder) => path.resolve(siteDir, folder));
  const sidebars = sidebarPath && (await loadFreshModule(path.resolve(siteDir, sidebarPath)));

  context.baseUrl = site.baseUrl;
  config.baseUrl = site.baseUrl;
  config.url = site.url;
  config.title = site.settings.title;
  config.trailingSlash = true;
  config.favicon ??= 'img/mark.svg';
  // Our style sheets count on outranking Infima's.
  config.future.v4 = {...config.future.v4, useCssCascadeLayers: true};
  config.customFields = {...config.customFields, mediaUrl: site.mediaUrl};
  config.themeConfig = themeConfig(site, config.themeConfig, Object.keys(sidebars ?? {}));
  config.staticDirectories = [...new Set(folders)];
  Object.defineProperty(config, 'toJSON', {value: () => published(config), configurable: true});

  const [ours, theirs] = [frontMatterParser(site), config.markdown.parseFrontMatter];
  const docs = path.join(site.contentFolder, 'docs', path.sep);
  config.markdown = {
    ...config.markdown,
    parseFrontMatter: (file) => (file.filePath.startsWith(docs) ? ours : theirs)(file),
  };
  await fitLocale(context, site);
}

/** The config as every reader downloads it, which must be the same wherever the site was built. */
function published(config: DocusaurusConfig): DocusaurusConfig {
  // Each theme adds its defaults whenever it happens to have loaded.
  const parts = Object.entries(config.themeConfig).sort(([a], [b]) => (a < b ? -1 : 1));
  return {...config, staticDirectories: [], themeConfig: Object.fromEntries(parts)};
}

function refuseUnfit({siteConfig: {trailingSlash, i18n}, siteConfigPath}: LoadContext): void {
  const refusal = (message: string) => new Refusal(`${siteConfigPath}: ${message}`);
  if (trailingSlash === false) {
    throw refusal('the address of every page ends in a slash; set "trailingSlash" to true');
  }
  if (i18n.locales.length > 1) {
    throw refusal('"i18n" lists several locales; keep one, and build languages as editions');
  }
}

/** A build has one locale, so Docusaurus adds nothing to its addresses. */
async function fitLocale(context: LoadContext, {settings, editions}: Site): Promise<void> {
  const {siteConfig: config, siteDir} = context;
  const isSilent = settings.language === ENGLISH && editions.length === 0;
  const locale = isSilent ? config.i18n.defaultLocale : localeOf(settings.language);
  // The pages and their sidebars arrive translated. Docusaurus reads code.json all the same.
  const localeConfigs = {[locale]: {translate: false, ...config.i18n.localeConfigs[locale]}};
  config.i18n = {...config.i18n, defaultLocale: locale, locales: [locale], localeConfigs};
  context.i18n = await loadI18n({
    siteDir,
    config,
    currentLocale: locale,
    automaticBaseUrlLocalizationDisabled: true,
  });
  const {path: words} = getLocaleConfig(context.i18n);
  context.localizationDir = path.resolve(siteDir, config.i18n.path, words);
  // Our own i18n/ comes in through the theme, below a content folder's catalogue.
  const isOurs = path.resolve(siteDir) === PACKAGE_ROOT;
  context.codeTranslations = isOurs ? {} : await loadSiteCodeTranslations(context);
}
