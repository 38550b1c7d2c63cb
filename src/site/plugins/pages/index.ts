import {writeFile} from 'node:fs/promises';
import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {contentType} from 'mime-types';
import {sourcePath} from '../../../support/package.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import {MEDIA_FOLDER, SITE_MARK} from '../../folders.ts';
import type {Site} from '../../site.ts';
import {mediaOf, publishMedia, readMedia} from './media.ts';
import {pageModule, type Loader} from './page-module.ts';

/** Hands our compiled pages to Docusaurus's docs plugin, and publishes their pictures and downloads. */
export function pagesPlugin(site: Site): PluginModule {
  let media = new Map<string, string>();

  const serveMedia: RequestHandler = async (address, response) => {
    if (!address.startsWith(site.mediaUrl)) return false;
    const name = address.slice(site.mediaUrl.length);
    if (!media.has(name)) media = mediaOf(await site.pages.all(), site.contentFolder);
    const file = media.get(name);
    if (!file) return false;
    const type = contentType(path.extname(name)) || 'application/octet-stream';
    response.setHeader('content-type', type).end(await readMedia(file));
    return true;
  };

  return (context): Plugin => ({
    name: 'odoo-docs-pages',

    configureWebpack(config) {
      const load = (loader: Loader) => pageModule(site, context, loader);
      for (const rule of config.module?.rules ?? []) {
        // The docs plugin's own rule keeps its place, and gets our loader.
        if (typeof rule === 'object' && rule?.test instanceof RegExp && rule.test.test('a.mdx')) {
          rule.use = [{loader: sourcePath('site/plugins/pages/loader.cjs'), options: {load}}];
        }
      }
      return withRequestHandler(serveMedia);
    },

    async postBuild({outDir}) {
      await publishMedia(
        mediaOf(await site.pages.all(), site.contentFolder),
        path.join(outDir, MEDIA_FOLDER),
      );
      await writeFile(path.join(outDir, SITE_MARK), 'The next build replaces this whole folder.\n');
    },
  });
}
