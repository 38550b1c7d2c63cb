import {mkdir, readFile, writeFile} from 'node:fs/promises';
import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {contentType} from 'mime-types';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import type {PageNode} from '../../../content/compiler/compiled-page.ts';
import {childrenOf, type NavigationItem} from '../../../content/navigation.ts';
import {sourcePath} from '../../../support/package.ts';
import {withRequestHandler, type RequestHandler} from '../../dev-server.ts';
import type {Site} from '../../site.ts';
import {PRINT_ROUTE, SECTIONS_FILE, STYLES_FILE, type Sections} from '../../../support/print.ts';

/** Adds the page on which the browser joins a section's pages into one document. */
export function printPlugin(site: Site): PluginModule {
  const files = new Map([
    [SECTIONS_FILE, async () => JSON.stringify(sectionsOf(await site.pages.all()))],
    [STYLES_FILE, () => readFile(sourcePath('components/Print/print.css'), 'utf8')],
  ]);

  const serve: RequestHandler = async (address, response) => {
    const write = files.get(address.slice(site.baseUrl.length));
    if (!write) return false;
    response.setHeader('content-type', contentType(path.extname(address)) || '').end(await write());
    return true;
  };

  return (): Plugin => ({
    name: 'odoo-docs-print',

    contentLoaded({actions}) {
      const component = 'odoo-docs/src/components/Print/Page.tsx';
      actions.addRoute({path: site.baseUrl + PRINT_ROUTE, exact: true, component});
    },

    configureWebpack: () => withRequestHandler(serve),

    async postBuild({outDir}) {
      for (const [name, write] of files) {
        await mkdir(path.dirname(path.join(outDir, name)), {recursive: true});
        await writeFile(path.join(outDir, name), await write());
      }
    },
  });
}

function sectionsOf(pages: CompiledPages): Sections {
  const sections: Sections = {children: {}, diagrams: {}};
  for (const page of pages.values()) {
    const children = pagesAmong(childrenOf(page, pages));
    if (children.length > 0) sections.children[page.address] = children;
    if (page.components.includes('Mermaid'))
      sections.diagrams[page.address] = diagramsIn(page.body);
  }
  return sections;
}

/** A folder that has no page of its own gives way to the pages in it. */
function pagesAmong(items: NavigationItem[]): {address: string; title: string}[] {
  return items.flatMap((item) => {
    if (item.kind === 'folder') return pagesAmong(item.children);
    return item.kind === 'page' ? {address: item.address, title: item.title} : [];
  });
}

function diagramsIn(nodes: PageNode[]): number {
  return nodes
    .filter((node) => typeof node !== 'string')
    .reduce(
      (count, [name, , ...inside]) => count + (name === 'Mermaid' ? 1 : diagramsIn(inside)),
      0,
    );
}
