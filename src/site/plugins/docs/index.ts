import {createRequire} from 'node:module';
import type {default as ContentDocs, LoadedContent, PluginOptions} from '@docusaurus/plugin-content-docs';
import type {LoadContext, Plugin, PluginConfig} from '@docusaurus/types';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {HOME} from '../../../content/addresses.ts';
import {topLevelOf} from '../../../content/navigation.ts';
import {watchPattern} from '../../dev-server.ts';
import {reportErrors} from '../../problems.ts';
import type {Site} from '../../site.ts';
import {docsOptions} from './options.ts';
import {rememberLast} from './remember.ts';

const {default: contentDocs, validateOptions} = createRequire(import.meta.url)(
  '@docusaurus/plugin-content-docs',
) as {default: typeof ContentDocs; validateOptions: unknown};

/** Under `start` an edit shows first, and the report of the site's mistakes follows. */
const REPORT_DELAY_MS = 1500;

/**
 * Docusaurus's docs plugin, which gives the pages their routes and sidebars. Left alone it reads
 * every page again after each edit, which holds the edit up; here only if the navigation changed.
 */
export function docsPlugin(site: Site): PluginConfig {
  async function create(context: LoadContext, options: unknown): Promise<Plugin<LoadedContent>> {
    const stock = await contentDocs(context, options as PluginOptions);
    const load = rememberLast(async () => (await stock.loadContent?.()) as LoadedContent);
    let pages: CompiledPages = new Map();
    let report: NodeJS.Timeout | undefined;
    return {
      ...stock,

      getPathsToWatch: () => ['docs/**/*.mdx', '{redirects/*,redirects}.txt'].map((files) => watchPattern(site.contentFolder, files)),

      async loadContent() {
        pages = await site.pages.all();
        clearTimeout(report);
        if (!site.isBuild) report = setTimeout(() => reportErrors(pages, site, false), REPORT_DELAY_MS);
        return load(navigationKey(pages));
      },

      async contentLoaded({content, actions}) {
        await stock.contentLoaded?.({content, actions});
        if (pages.has(HOME)) return;
        const component = 'odoo-docs/src/components/Contents/index.tsx';
        const props = {items: topLevelOf(pages)};
        actions.addRoute({path: site.baseUrl, exact: true, component, props});
      },
    };
  }
  return [Object.assign(create, {validateOptions}), docsOptions(site)] as PluginConfig;
}

function navigationKey(pages: CompiledPages): string {
  return JSON.stringify([...pages.values()].map(({id, title, frontMatter}) => [id, title, frontMatter]));
}
