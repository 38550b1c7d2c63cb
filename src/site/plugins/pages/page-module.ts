import path from 'node:path';
import {aliasedSitePath, docuHash} from '@docusaurus/utils';
import type {LoadContext} from '@docusaurus/types';
import type {CompiledPage, PageNode} from '../../../content/compiler/compiled-page.ts';
import {fileOf, HOME, resolveEntry} from '../../../content/addresses.ts';
import {childrenOf} from '../../../content/navigation.ts';
import {INTERACTIVE_COMPONENTS} from '../../../content/vocabulary.ts';
import {linesFor} from '../../problems.ts';
import type {Site} from '../../site.ts';
import {pageIdOf} from '../docs/options.ts';

/** Only the pages that use one of these import it; the rest are in @theme/MDXComponents. */
const LARGE_COMPONENTS = new Map([
  ['CodeBlock', '@theme/CodeBlock'],
  ...Object.keys(INTERACTIVE_COMPONENTS).map(
    (name) => [name, `odoo-docs/src/components/${name}/index.tsx`] as const,
  ),
]);

export interface Loader {
  resourcePath: string;
  cacheable: (isCacheable: boolean) => void;
  addDependency: (file: string) => void;
  addMissingDependency: (file: string) => void;
}

/** The JavaScript module that Docusaurus expects of a page. The page's text is only data in it. */
export async function pageModule(
  site: Site,
  context: LoadContext,
  loader: Loader,
): Promise<string> {
  // The page store is the cache that knows when a page is stale.
  if (site.isBuild) loader.cacheable(false);
  const watch = (file: string, exists: boolean) => {
    const absolute = path.join(site.contentFolder, file);
    if (exists) loader.addDependency(absolute);
    else loader.addMissingDependency(absolute);
  };

  const page = await site.pages.get(pageIdOf(site, loader.resourcePath));
  for (const [file, {digest}] of Object.entries(page.inputs)) watch(file, digest !== '');

  const {description, toc} = page;
  const body = page.problems.some(({isFatal}) => isFatal) ? problemReport(page, site) : page.body;
  // The theme lists the sections under the home page by itself.
  const showsToctree = page.components.includes('Toctree') && page.id !== HOME;
  const toctree = showsToctree ? await toctreeOf(page, site, watch) : [];
  const hasTitle = body.some((node) => node[0] === 'h1');
  const own = [...LARGE_COMPONENTS].filter(([name]) => page.components.includes(name));
  const metadataFile = `${docuHash(aliasedSitePath(loader.resourcePath, context.siteDir))}.json`;
  const json = JSON.stringify;
  return `
    import generated from ${json(`~docs/default/${metadataFile}`)};
    import {createPage} from 'odoo-docs/src/components/Page/index.tsx';
    ${own.map(([name, module]) => `import ${name} from '${module}';`).join('\n')}
    export const metadata = {...generated, description: ${json(description)}};
    export const frontMatter = ${json({...page.frontMatter, toctree: undefined})};
    export const contentTitle = ${hasTitle ? json(page.title) : 'undefined'};
    export const assets = {};
    export const toc = ${json(toc)};
    export default createPage(${json(json({body, toctree}))}, {${own.map(([name]) => name).join()}});
  `;
}

/** Shown under `start` in place of the page, while the rest of the site goes on working. */
function problemReport({problems}: CompiledPage, site: Site): PageNode[] {
  const lines = linesFor(
    problems.filter(({isFatal}) => isFatal),
    site,
  ).map((line): PageNode => ['p', {}, ['code', {}, line]]);
  return [['Admonition', {type: 'danger', title: problems[0]?.file ?? ''}, ...lines]];
}

/** Reads only the pages below this one, and watches them, as their titles show on it. */
async function toctreeOf(
  page: CompiledPage,
  site: Site,
  watch: (file: string, exists: boolean) => void,
) {
  const below = new Map([[page.id, page]]);
  for (const {id, toctree} of below.values()) {
    for (const child of toctree.map((entry) => resolveEntry(id, entry.path))) {
      const exists = site.pages.has(child);
      watch(fileOf(child), exists);
      if (exists && !below.has(child)) below.set(child, await site.pages.get(child));
    }
  }
  return childrenOf(page, below);
}
