import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import type {
  DocMetadata,
  LoadedContent,
  PropVersionMetadata,
} from '@docusaurus/plugin-content-docs';
import type {GlobalPluginData} from '@docusaurus/plugin-content-docs/client';
import type {LoadContext, Plugin, PluginModule, RouteConfig} from '@docusaurus/types';
import {digestOf} from '../../../support/digest.ts';
import {sourcePath} from '../../../support/package.ts';
import {toPosix} from '../../../support/paths.ts';
import {cacheFolderFor} from '../../folders.ts';
import type {Site} from '../../site.ts';
import {pageDataOf} from '../pages/page-data.ts';
import {pack, type Listing, type PageFile} from './format.ts';
import {BUNDLED, replaceRoutes, writeTables} from './generated.ts';
import {RenderCache} from './render-cache.ts';

/** A thread takes about as long to start as this many pages take to render. */
const PAGES_WORTH_THREADS = 200;

/**
 * In a build, takes the pages that hold no code out of the bundle: each is a file of data beside
 * its HTML. So the scripts hardly grow with the site, and an edit renders only the page that changed.
 */
export function withDataPages(site: Site, docsPlugin: PluginModule): PluginModule {
  if (!site.isBuild) return docsPlugin;
  const create = async (context: LoadContext, options: unknown) =>
    wrap(site, context, (await docsPlugin(context, options)) as Plugin<LoadedContent>);
  return Object.assign(create, {validateOptions: docsPlugin.validateOptions}) as PluginModule;
}

function wrap(
  site: Site,
  context: LoadContext,
  docs: Plugin<LoadedContent>,
): Plugin<LoadedContent> {
  /** The JSON of each page that is data, by its source. */
  const files = new Map<string, {address: string; json: string}>();
  return {
    ...docs,

    async contentLoaded({content, actions}) {
      const all = content.loadedVersions[0]?.docs ?? [];
      const imports = {};
      for (const doc of all) {
        const page = await pageFileOf(doc, site, context);
        if (!page) continue;
        Object.assign(imports, page.imports);
        const address = doc.permalink.replace(/\/?$/, '/');
        files.set(doc.source, {address, json: JSON.stringify(page.file)});
      }

      const lighten = (route: RouteConfig): RouteConfig => {
        const {modules, props, routes, metadata} = route;
        if (files.has(modules?.content as string)) {
          // The file's path reaches the hash of the route above, so it must not tell where that lies.
          const isInOwnSite = site.allowsCode && metadata?.sourceFilePath?.startsWith('docs');
          return {
            path: route.path,
            component: route.component,
            exact: true,
            metadata: isInOwnSite ? metadata : {},
            isData: true,
          };
        }
        const lightened = {...route, routes: routes?.map(lighten)};
        if (!props?.version) return lightened;
        const version = props.version as PropVersionMetadata;
        const listings = all.map((doc) => listingOf(doc, !files.has(doc.source)));
        writeTables(context.generatedFilesDir, pack(site.baseUrl, listings, version), imports);
        return {...lightened, props: undefined, modules: {version: `${BUNDLED}/version.ts`}};
      };
      await docs.contentLoaded?.({
        content,
        actions: {
          addRoute: (route) => actions.addRoute(lighten(route)),
          createData: async (name, data) =>
            files.has((data as DocMetadata).source) ? name : actions.createData(name, data),
          setGlobalData(data) {
            // The pages come first, before the categories' own.
            (data as GlobalPluginData).versions[0]?.docs.splice(0, all.length);
            actions.setGlobalData(data);
          },
        },
      });
    },

    configureWebpack(config, isServer, ...rest) {
      const own = docs.configureWebpack?.(config, isServer, ...rest);
      if (!isServer) return own;
      replaceRoutes(context.generatedFilesDir);
      const bundle = path.join(config.output?.path ?? '', config.output?.filename as string);
      const publish = () => publishPages([...files.values()], bundle, site, context);
      return {
        ...own,
        entry: {main: sourcePath('site/plugins/data-pages/bundled/server.ts')},
        plugins: [(compiler) => compiler.hooks.afterEmit.tap('odoo-docs', publish)],
      };
    },
  };
}

async function pageFileOf(doc: DocMetadata, site: Site, {siteDir}: LoadContext) {
  const source = path.resolve(siteDir, doc.source.replace('@site/', ''));
  const data = await pageDataOf(site, source);
  if (!data) return undefined;
  const {content, imports} = data;
  const portable = `@site/${toPosix(path.relative(site.contentFolder, source))}`;
  const exports = {...data.exports, metadata: {...doc, ...data.metadata, source: portable}};
  return {imports, file: {exports, content, components: Object.keys(imports)} satisfies PageFile};
}

function listingOf(doc: DocMetadata, holdsCode: boolean): Listing {
  const {id, title, description, sidebar, permalink, unlisted} = doc;
  const flags = {...(unlisted && {unlisted}), ...(holdsCode && {holdsCode})};
  return {id, title, description, sidebar, path: permalink, ...flags};
}

/** Runs between the bundler, before which Docusaurus empties the site's folder, and the rendering. */
function publishPages(
  pages: {address: string; json: string}[],
  bundle: string,
  {contentFolder, baseUrl, settings}: Site,
  {outDir, siteConfig}: LoadContext,
): void {
  const folder = path.join(cacheFolderFor(contentFolder), `rendered-${settings.language}`);
  const cache = new RenderCache({folder, outDir, baseUrl, bundle: digestOf(readFileSync(bundle))});
  for (const {address, json} of pages) {
    mkdirSync(path.dirname(cache.pageFileOf(address)), {recursive: true});
    writeFileSync(cache.pageFileOf(address), json);
  }
  if (cache.prepare(pages.map(({json}) => json)) < PAGES_WORTH_THREADS) {
    siteConfig.future.faster = {...siteConfig.future.faster, ssgWorkerThreads: false};
  }
}
