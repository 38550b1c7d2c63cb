import path from 'node:path';
import type {Options} from '@docusaurus/preset-classic';
import type {Config} from '@docusaurus/types';
import {importTypeScript} from './src/support/typescript.cjs';

export default async function createConfig(): Promise<Config> {
  const parts = await importTypeScript('wiring');
  const site = await parts.loadSite();

  const classic: Options = {
    docs: false,
    blog: false,
    pages: false,
    debug: false,
    svgr: false,
    theme: {customCss: './src/css/custom.css'},
  };

  return {
    title: site.settings.title,
    url: site.url,
    baseUrl: site.baseUrl,
    baseUrlIssueBanner: false,
    trailingSlash: true,
    onBrokenLinks: 'throw',
    onBrokenAnchors: 'throw',
    future: {v4: true, faster: true, experimental_vcs: false},
    i18n: parts.i18nConfig(site),
    // One for all editions, so that the reader's colour scheme and tabs follow them across.
    storage: {namespace: 'odoo-docs'},
    markdown: {parseFrontMatter: parts.frontMatterParser(site)},
    staticDirectories: [
      ...new Set([path.join(site.contentFolder, 'static'), path.join(__dirname, 'static')]),
    ],
    customFields: {mediaUrl: site.mediaUrl},
    presets: [['classic', classic]],
    plugins: [
      parts.docsPlugin(site),
      parts.pagesPlugin(site),
      parts.redirectsPlugin(site),
      parts.editionsPlugin(site),
      parts.searchPlugin(site),
      parts.markdownExportPlugin(site),
      parts.bundlerPlugin(site),
      parts.leanBundlePlugin,
    ],
    themeConfig: parts.withCodeLanguages(parts.themeConfig(site)),
  };
}
