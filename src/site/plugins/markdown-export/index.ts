import {existsSync, mkdirSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {childrenOf} from '../../../content/navigation.ts';
import {Memo} from '../../../support/memo.ts';
import {versionOfCode} from '../../../support/package.ts';
import {NO_URL} from '../../address.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import {cacheFolderFor} from '../../folders.ts';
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
      const cache = path.join(
        cacheFolderFor(site.contentFolder),
        `markdown-${site.settings.language}.json`,
      );
      const memo = new Memo(cache, versionOfCode(/^(content|site.plugins)\b/));
      for (const [name, write] of filesOf(site, await site.pages.all(), memo)) {
        const file = path.join(outDir, name);
        if (existsSync(file)) continue; // The user has their own in static/.
        mkdirSync(path.dirname(file), {recursive: true});
        writeFileSync(file, write());
      }
      memo.save();
    },
  });
}

/** What writes each file, by its path below the base URL. */
function filesOf(site: Site, pages: CompiledPages, memo?: Memo): Map<string, () => string> {
  // A site that was not told its address can still link from its root.
  const origin = site.isBuild && site.url !== NO_URL ? site.url : '';
  const addresses = {siteUrl: origin + site.baseUrl, mediaUrl: origin + site.mediaUrl};
  const files = new Map([
    ['llms.txt', () => llmsTextOf(site.settings.title, pages, addresses.siteUrl)],
  ]);
  for (const page of pages.values()) {
    const make = () => markdownOf(page, pages, addresses);
    const inputs = () => [
      addresses,
      page.id,
      page.address,
      page.title,
      page.body,
      childrenOf(page, pages),
    ];
    files.set(markdownFileOf(page), () => memo?.get(inputs(), make) ?? make());
  }
  return files;
}
