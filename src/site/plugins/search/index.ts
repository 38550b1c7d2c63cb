import {mkdir, writeFile} from 'node:fs/promises';
import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {digestOf} from '../../../support/digest.ts';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {buildIndex} from '../../../search/build.ts';
import {CATALOGUE_FILE, INDEX_FOLDER} from '../../../search/format.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import type {Site} from '../../site.ts';
import {contentsOf} from './contents.ts';

/** Adds the search page, and publishes the index that it and the dialog read. */
export function searchPlugin(site: Site): PluginModule {
  let latest: {pages: CompiledPages; files: Map<string, string>} | undefined;

  function filesOf(pages: CompiledPages): Map<string, string> {
    const isIndexed = [...pages].every(([id, page]) => latest?.pages.get(id) === page);
    if (!isIndexed || latest?.pages.size !== pages.size) {
      latest = {pages, files: buildIndex(contentsOf(pages, site.settings.language), digestOf)};
    }
    return latest.files;
  }

  // Under `start`, nothing is indexed until a search asks for the catalogue.
  const serve: RequestHandler = async (address, response) => {
    const folder = `${site.baseUrl}${INDEX_FOLDER}/`;
    if (!address.startsWith(folder)) return false;
    const name = address.slice(folder.length);
    const files = name === CATALOGUE_FILE ? filesOf(await site.pages.all()) : latest?.files;
    const json = files?.get(name);
    response.writeHead(json ? 200 : 404, {'content-type': 'application/json'}).end(json);
    return true;
  };

  return (): Plugin => ({
    name: 'odoo-docs-search',

    contentLoaded({actions}) {
      const component = 'odoo-docs/src/components/Search/Page.tsx';
      actions.addRoute({path: `${site.baseUrl}search/`, exact: true, component});
    },

    configureWebpack: () => withRequestHandler(serve),

    async postBuild({outDir}) {
      const files = Array.from(filesOf(await site.pages.all()), ([name, json]) => ({
        file: path.join(outDir, INDEX_FOLDER, name),
        json,
      }));
      for (const folder of new Set(files.map(({file}) => path.dirname(file)))) {
        await mkdir(folder, {recursive: true});
      }
      for (const {file, json} of files) await writeFile(file, json);
    },
  });
}
