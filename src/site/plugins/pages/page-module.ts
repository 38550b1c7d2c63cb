import path from 'node:path';
import {aliasedSitePath, docuHash} from '@docusaurus/utils';
import type {LoadContext} from '@docusaurus/types';
import type {Site} from '../../site.ts';
import {pageIdOf} from '../docs/options.ts';
import {stampFile} from '../docs/stamps.ts';
import {dataOf, showsToctree} from './page-data.ts';
import {withScript} from './page-script.ts';

export interface Loader {
  resourcePath: string;
  cacheable: (isCacheable: boolean) => void;
  addDependency: (file: string) => void;
  addMissingDependency: (file: string) => void;
}

const json = JSON.stringify;

/** The JavaScript module that Docusaurus expects of a page. The page's text is only data in it. */
export async function pageModule(
  site: Site,
  context: LoadContext,
  loader: Loader,
): Promise<string> {
  // The page store is the cache that knows when a page is stale.
  if (site.isBuild) loader.cacheable(false);
  const page = await site.pages.get(pageIdOf(site, loader.resourcePath));
  if (!page) return 'export default () => null;';
  for (const [file, {digest}] of Object.entries(page.inputs)) {
    const absolute = path.join(site.contentFolder, file);
    if (digest) loader.addDependency(absolute);
    else loader.addMissingDependency(absolute);
  }
  loader.addDependency(stampFile(context.generatedFilesDir, 'addresses'));
  if (showsToctree(page)) loader.addDependency(stampFile(context.generatedFilesDir, 'navigation'));

  const {metadata, exports, content, imports} = await dataOf(page, site);
  const metadataFile = `${docuHash(aliasedSitePath(loader.resourcePath, context.siteDir))}.json`;
  const values = {
    ...Object.fromEntries(Object.entries(exports).map(([name, value]) => [name, json(value)])),
    metadata: `{..._generated, ...${json(metadata)}}`,
  };
  const script = site.allowsCode && page.script?.runs ? page.script : undefined;
  // Our own names start with "_", to keep clear of the page's, which may replace an export.
  const lines = [
    page.isPartial
      ? 'const _generated = {};'
      : `import _generated from ${json(`~docs/default/${metadataFile}`)};`,
    "import {createPage as _createPage} from 'odoo-docs/src/components/Page/index.tsx';",
    ...Object.entries(imports).map(([name, module]) => `import _${name} from ${json(module)};`),
    `const _own = {${Object.keys(imports)
      .map((name) => `${name}: _${name}`)
      .join()}};`,
    ...Object.entries(values)
      .filter(([name]) => !script?.names.includes(name))
      .map(([name, value]) => `export const ${name} = ${value};`),
    `const _content = ${json(content)};`,
  ].join('\n');
  return script
    ? withScript(lines, script, page)
    : `${lines}\nexport default _createPage(_content, _own);`;
}
