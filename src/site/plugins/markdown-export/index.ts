import {existsSync} from 'node:fs';
import {mkdir, writeFile} from 'node:fs/promises';
import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import type {Site} from '../../site.ts';
import {markdownFileOf} from './address.ts';
import {llmsTextOf} from './llms.ts';
import {markdownOf} from './markdown.ts';

/** Publishes each page as plain Markdown beside its HTML, and llms.txt as their index. */
export function markdownExportPlugin(site: Site): PluginModule {
  const serve: RequestHandler = async (address, response) => {
    if (!/\.(md|txt)$/.test(address)) return false;
    const write = filesOf(site, await site.pages.all()).get(address.slice(site.baseUrl.length));
    if (write) response.setHeader('content-type', 'text/plain; charset=utf-8').end(write());
    return write !== undefined;
  };

  return (): Plugin => ({
    name: 'odoo-docs-markdown-export',

    configureWebpack: () => withRequestHandler(serve),

    async postBuild({outDir}) {
      for (const [name, write] of filesOf(site, await site.pages.all())) {
        const file = path.join(outDir, name);
        if (existsSync(file)) continue; // The user has their own in static/.
        await mkdir(path.dirname(file), {recursive: true});
        await writeFile(file, write());
      }
    },
  });
}

/** What writes each file, by its path below the base URL. */
function filesOf(site: Site, pages: CompiledPages): Map<string, () => string> {
  // A site that was not told its address can still link from its root.
  const origin = site.isBuild && site.url !== 'http://localhost' ? site.url : '';
  const addresses = {siteUrl: origin + site.baseUrl, mediaUrl: origin + site.mediaUrl};
  const files = new Map([
    ['llms.txt', () => llmsTextOf(site.settings.title, pages, addresses.siteUrl)],
  ]);
  for (const page of pages.values())
    files.set(markdownFileOf(page), () => markdownOf(page, pages, addresses));
  return files;
}
