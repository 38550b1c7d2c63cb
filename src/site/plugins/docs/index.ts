import {existsSync, readdirSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type {default as ContentDocs, LoadedContent, PluginOptions} from '@docusaurus/plugin-content-docs';
import type {LoadContext, Plugin, PluginConfig} from '@docusaurus/types';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {topLevelOf} from '../../../content/navigation.ts';
import {watchPattern} from '../../dev-server.ts';
import {reportErrors} from '../../problems.ts';
import type {Site} from '../../site.ts';
import {docsOptions, optionsFor} from './options.ts';
import {rememberLast} from './remember.ts';
import {writeStamps} from './stamps.ts';

const {default: contentDocs, validateOptions} = createRequire(import.meta.url)(
  '@docusaurus/plugin-content-docs',
) as {default: typeof ContentDocs; validateOptions: unknown};

const WATCHED = ['locale/*/*.po', 'docs/**/*.{md,mdx}', 'docs/**/{_category_,tags}.*', '{redirects/*,redirects}.txt'];

/** Under `start` an edit shows first, and the report of the site's mistakes follows. */
const REPORT_DELAY_MS = 1500;

/**
 * Docusaurus's docs plugin, which gives the pages their routes and sidebars. Left alone it reads
 * every page again after each edit, which holds the edit up; here only if the navigation changed.
 */
export function docsPlugin(site: Site): PluginConfig {
  async function create(context: LoadContext, options: PluginOptions): Promise<Plugin<LoadedContent>> {
    const stock = await contentDocs(context, options);
    const load = rememberLast(async () => (await stock.loadContent?.()) as LoadedContent);
    let pages: CompiledPages = new Map();
    let report: NodeJS.Timeout | undefined;
    return {
      ...stock,

      getPathsToWatch: () => WATCHED.map((files) => watchPattern(site.contentFolder, files)),

      async loadContent() {
        const survey = await site.pages.survey();
        pages = await site.pages.all();
        Object.assign(options, optionsFor(survey));
        const key = navigationKey(pages);
        writeStamps(context.generatedFilesDir, survey, key);
        clearTimeout(report);
        if (!site.isBuild) report = setTimeout(() => reportErrors(survey, site, () => false), REPORT_DELAY_MS);
        return load(key);
      },

      async contentLoaded({content, actions}) {
        await stock.contentLoaded?.({content, actions});
        const hasHome = [...pages.values()].some(({address}) => address === '/');
        if (hasHome || (site.allowsCode && hasOwnHome(context.siteDir))) return;
        const component = 'odoo-docs/src/components/Contents/index.tsx';
        const props = {items: topLevelOf(pages)};
        actions.addRoute({path: site.baseUrl, exact: true, component, props});
      },
    };
  }
  return [Object.assign(create, {validateOptions}), docsOptions(site)] as PluginConfig;
}

function hasOwnHome(siteDir: string): boolean {
  const folder = path.join(siteDir, 'src/pages');
  return existsSync(folder) && readdirSync(folder).some((name) => /^index\.(mdx?|[jt]sx?)$/.test(name));
}

function navigationKey(pages: CompiledPages): string {
  const entries = [...pages.values()].map(({file, title, description, frontMatter, isConventional}) => [
    [file, title, frontMatter],
    isConventional && description,
  ]);
  return JSON.stringify([entries, [...(pages.categories ?? [])]]);
}
