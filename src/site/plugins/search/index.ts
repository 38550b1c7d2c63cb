import {readdirSync, readFileSync} from 'node:fs';
import {mkdir, writeFile} from 'node:fs/promises';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {digestOf} from '../../../support/digest.ts';
import {sourcePath} from '../../../support/package.ts';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {readThesaurus} from '../../../content/thesaurus.ts';
import {buildIndex} from '../../../search/build.ts';
import {CATALOGUE_FILE, INDEX_FOLDER} from '../../../search/format.ts';
import {isEnglish, stemmerModuleOf, type Stemmer} from '../../../search/language.ts';
import {parseThesaurus} from '../../../search/thesaurus.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import type {Site} from '../../site.ts';
import {contentsOf} from './contents.ts';

/** Adds the search page, and publishes the index that it and the dialog read. */
export function searchPlugin(site: Site): PluginModule {
  const {language} = site.settings;
  const stemmerModule = stemmerModuleOf(language);
  let latest: {pages: CompiledPages; thesaurus: string; files: Map<string, string>} | undefined;

  async function currentFiles(): Promise<Map<string, string>> {
    const pages = await site.pages.all();
    const {stemmer} = (await import(stemmerModule)) as {stemmer: Stemmer};
    const thesaurus = [readThesaurus(site.contentFolder), ...builtInThesaurus(language)].join('\n');
    const isIndexed = [...pages].every(([id, page]) => latest?.pages.get(id) === page);
    if (!isIndexed || latest?.pages.size !== pages.size || latest.thesaurus !== thesaurus) {
      const {relations} = parseThesaurus(thesaurus);
      const contents = {...contentsOf(pages, language), thesaurus: relations};
      latest = {pages, thesaurus, files: buildIndex(contents, stemmer, digestOf)};
    }
    return latest.files;
  }

  // Under `start`, nothing is indexed until a search asks for the catalogue.
  const serve: RequestHandler = async (address, response) => {
    const folder = `${site.baseUrl}${INDEX_FOLDER}/`;
    if (!address.startsWith(folder)) return false;
    const name = address.slice(folder.length);
    const files = name === CATALOGUE_FILE ? await currentFiles() : latest?.files;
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

    configureWebpack: () => ({
      ...withRequestHandler(serve),
      resolve: {alias: {'@site-stemmer$': fileURLToPath(import.meta.resolve(stemmerModule))}},
    }),

    async postBuild({outDir}) {
      const files = Array.from(await currentFiles(), ([name, json]) => ({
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

/** Its words would mislead in another language: a French "location" is a rental. */
function builtInThesaurus(language: string): string[] {
  const folder = sourcePath('search/thesaurus');
  const files = isEnglish(language) ? readdirSync(folder).sort() : [];
  return files.map((file) => readFileSync(path.join(folder, file), 'utf8'));
}
