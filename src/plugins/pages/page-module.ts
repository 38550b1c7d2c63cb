import path from 'node:path';
import {aliasedSitePath, docuHash} from '@docusaurus/utils';
import type {LoadContext} from '@docusaurus/types';
import type {CompiledPage} from '../../compiler/compiled-page.ts';
import {fileOf, resolveEntry} from '../../content/addresses.ts';
import {childrenOf} from '../../content/navigation.ts';
import {INTERACTIVE_COMPONENTS} from '../../content/vocabulary.ts';
import {pageIdOf} from '../../site/docs-options.ts';
import {FailedBuild, linesFor} from '../../site/problems.ts';
import type {Site} from '../../site/site.ts';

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
  for (const [file, digest] of Object.entries(page.inputs)) watch(file, digest !== '');
  if (page.problems.length > 0) throw new FailedBuild(linesFor(page.problems, site));

  const {body, description, toc} = page;
  const toctree = page.components.includes('Toctree') ? await toctreeOf(page, site, watch) : [];
  const hasTitle = body.some((node) => node[0] === 'h1');
  const interactive = page.components.filter((name) => name in INTERACTIVE_COMPONENTS);
  const metadataFile = `${docuHash(aliasedSitePath(loader.resourcePath, context.siteDir))}.json`;
  const json = JSON.stringify;
  return `
    import generated from ${json(`~docs/default/${metadataFile}`)};
    import {createPage} from '@site/src/components/Page/index.tsx';
    ${interactive.map((name) => `import ${name} from '@site/src/components/${name}/index.tsx';`).join('\n')}
    export const metadata = {...generated, description: ${json(description)}};
    export const frontMatter = ${json({...page.frontMatter, toctree: undefined})};
    export const contentTitle = ${hasTitle ? json(page.title) : 'undefined'};
    export const assets = {};
    export const toc = ${json(toc)};
    export default createPage(${json(json({body, toctree}))}, {${interactive.join()}});
  `;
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
