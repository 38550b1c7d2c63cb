import {createRequire} from 'node:module';
import path from 'node:path';
import type {SidebarsConfig} from '@docusaurus/plugin-content-docs';
import type Classic from '@docusaurus/preset-classic';
import type {LoadContext, PluginConfig, PluginModule, Preset} from '@docusaurus/types';
import {PACKAGE_ROOT, sourcePath} from '../support/package.ts';
import {Refusal} from '../support/refusal.ts';
import {fitContext} from './context.ts';
import type {Options} from './index.cjs';
import {bundlerPlugin} from './plugins/bundler/index.ts';
import {withDataPages} from './plugins/data-pages/index.ts';
import {docsPlugin} from './plugins/docs/index.ts';
import {editionsPlugin} from './plugins/editions/index.ts';
import {leanBundlePlugin} from './plugins/lean-bundle/index.ts';
import {markdownExportPlugin} from './plugins/markdown-export/index.ts';
import {pagesPlugin} from './plugins/pages/index.ts';
import {printPlugin} from './plugins/print/index.ts';
import {redirectsPlugin} from './plugins/redirects/index.ts';
import {searchPlugin} from './plugins/search/index.ts';
import {sphinxPlugin} from './plugins/sphinx/index.ts';
import {themePlugin} from './plugins/theme/index.ts';
import {toSidebarsConfig} from './sidebars.ts';
import {loadSite, openSite} from './site.ts';

const require = createRequire(import.meta.url);

/** It adds nothing to a site until a page has a diagram. */
const MERMAID = '@docusaurus/theme-mermaid';

const {default: classicPreset} = require('@docusaurus/preset-classic') as {
  default: typeof Classic;
};

const OPEN_DOCS_OPTIONS: (keyof NonNullable<Options['docs']>)[] = [
  'breadcrumbs',
  'editUrl',
  'showLastUpdateAuthor',
  'showLastUpdateTime',
  'sidebarCollapsed',
  'sidebarCollapsible',
  'sidebarPath',
];

/** Docusaurus's classic preset, with our pages in the place of its docs and our theme over its own. */
export async function preset(context: LoadContext, options: Options = {}): Promise<Preset> {
  const {docs: given, theme, ...others} = options;
  refuseClosedOptions(given ?? {});
  const {sidebarPath = path.join(PACKAGE_ROOT, 'sidebars.ts')} = given ?? {};
  const site = await openSite(context);
  await fitContext(context, site, sidebarPath);

  const customCss = [sourcePath('css/custom.css'), theme?.customCss ?? []].flat();
  const classic = classicPreset(context, {
    blog: false,
    debug: false,
    ...others,
    docs: false,
    theme: {...theme, customCss},
  });
  const [docs, docsOptions] = docsPlugin(site) as [PluginModule, object];
  const hasMermaid = JSON.stringify(context.siteConfig.themes).includes('theme-mermaid');
  return {
    plugins: [
      // First, so that the only rule for Markdown that the pages plugin finds is that of docs/.
      [withDataPages(site, docs), {...docsOptions, ...given, sidebarPath}] as PluginConfig,
      pagesPlugin(site),
      ...(classic.plugins ?? []),
      redirectsPlugin(site),
      editionsPlugin(site),
      searchPlugin(site),
      sphinxPlugin(site),
      printPlugin(site),
      markdownExportPlugin(site),
      bundlerPlugin(site),
      leanBundlePlugin,
    ],
    themes: [
      ...(classic.themes ?? []),
      ...(hasMermaid ? [] : [require.resolve(MERMAID)]),
      themePlugin(site),
    ],
  };
}

/** Docusaurus reads sidebars.ts, and so calls this, after each change to the navigation. */
export async function sidebars(): Promise<SidebarsConfig> {
  const site = await loadSite();
  return toSidebarsConfig(await site.pages.all());
}

function refuseClosedOptions(docs: object): void {
  const closed = Object.keys(docs).find((name) => !OPEN_DOCS_OPTIONS.some((open) => open === name));
  if (closed === undefined) return;
  throw new Refusal(
    `the odoo-docs preset has no option "docs.${closed}"; remove it, or use ${OPEN_DOCS_OPTIONS.join(', ')}`,
  );
}
