import {HOME} from '../../../content/addresses.ts';
import type {CompiledPage, PageNode} from '../../../content/compiler/compiled-page.ts';
import {tocOf} from '../../../content/compiler/summary.ts';
import {childrenOf} from '../../../content/navigation.ts';
import {INTERACTIVE_COMPONENTS, THEME_MODULES} from '../../../content/vocabulary.ts';
import {linesFor} from '../../problems.ts';
import type {Site} from '../../site.ts';
import {pageIdOf} from '../docs/options.ts';
import {markdownAddressOf} from '../markdown-export/address.ts';

const ours = (name: string) => [name, `odoo-docs/src/components/${name}/index.tsx`] as const;

/** Only the pages that use one of these import it; the rest are in @theme/MDXComponents. */
export const LARGE_COMPONENTS = new Map([
  ...[...THEME_MODULES].filter(([name]) => !['Admonition', 'Tabs', 'TabItem'].includes(name)),
  ...[...Object.keys(INTERACTIVE_COMPONENTS), 'DocCardList'].map(ours),
]);

/** What Docusaurus is given of a page. */
export interface PageData {
  /** To lay over the docs plugin's. */
  metadata: object;
  exports: Record<'frontMatter' | 'contentTitle' | 'assets' | 'toc', unknown>;
  /** For `createPage`. */
  content: string;
  /** The module of each component that not every page loads. */
  imports: Record<string, string>;
}

/** Nothing, if the page holds code: then only its module can draw it. */
export async function pageDataOf(site: Site, file: string): Promise<PageData | undefined> {
  const page = await site.pages.get(pageIdOf(site, file));
  return page && !page.script?.runs ? dataOf(page, site) : undefined;
}

export async function dataOf(page: CompiledPage, site: Site): Promise<PageData> {
  const {description, image, components} = page;
  const isFaulty = page.problems.some(({isFatal}) => isFatal);
  const body = isFaulty ? problemReport(page, site) : page.body;
  const mayBeParent = showsToctree(page) || page.toctree.length > 0 || page.isConventional;
  const children = mayBeParent ? childrenOf(page, await site.pages.all()) : [];
  const toctree = showsToctree(page) ? children : [];
  const hasChildren = children.some(({kind}) => kind !== 'link');
  const hasTitle = body.some((node) => node[0] === 'h1');
  return {
    metadata: {description, markdownAddress: markdownAddressOf(page), hasChildren},
    exports: {
      frontMatter: {...page.frontMatter, toctree: undefined},
      contentTitle: hasTitle ? page.title : undefined,
      assets: image ? {image: site.mediaUrl + image} : {},
      toc: tocOf(body),
    },
    content: JSON.stringify({body, toctree}),
    imports: Object.fromEntries(
      [...LARGE_COMPONENTS].filter(([name]) => components.includes(name)),
    ),
  };
}

/** The theme lists the sections under the home page by itself. */
export function showsToctree({id, components}: CompiledPage): boolean {
  return components.includes('Toctree') && id !== HOME;
}

/** Shown under `start` in place of the page, while the rest of the site goes on working. */
function problemReport({problems, file}: CompiledPage, site: Site): PageNode[] {
  const fatal = problems.filter(({isFatal}) => isFatal);
  const lines = linesFor(fatal, site).map((line): PageNode => ['p', {}, ['code', {}, line]]);
  return [['Admonition', {type: 'danger', title: file}, ...lines]];
}
