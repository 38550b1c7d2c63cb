import type {BlockContent} from 'mdast';
import {gfmToMarkdown} from 'mdast-util-gfm';
import {mathToMarkdown} from 'mdast-util-math';
import {toMarkdown} from 'mdast-util-to-markdown';
import type {CompiledPage, PageNode} from '../../../content/compiler/compiled-page.ts';
import {HOME} from '../../../content/addresses.ts';
import {childrenOf, type PagesById} from '../../../content/navigation.ts';
import {QUICK_HANDLERS} from '../../../content/quick-markdown.ts';
import {convert, type Context} from './handlers.ts';
import {asBlocks} from './nodes.ts';

/** Both end in a slash. */
export interface Addresses {
  siteUrl: string;
  mediaUrl: string;
}

/** A page as GitHub-flavoured Markdown, with its files embedded and its links leading to the site. */
export function markdownOf(
  page: CompiledPage,
  pages: PagesById,
  {siteUrl, mediaUrl}: Addresses,
): string {
  const context: Context = {
    toctree: () => childrenOf(page, pages),
    urlOf({address = '', file}) {
      if (file !== undefined) return mediaUrl + file;
      const whole = address.startsWith('#') ? encodeURI(page.address) + address : address;
      return whole.replace(/^(pathname:\/\/)?\/(?!\/)/, () => siteUrl);
    },
  };
  // As on the site, a page without an h1 gets one, and the home page lists the sections.
  const title: PageNode[] = page.body.some((node) => node[0] === 'h1')
    ? []
    : [['h1', {}, page.title]];
  const lacksSections =
    page.id === HOME && page.toctree.length > 0 && !page.components.includes('Toctree');
  const sections: PageNode[] = lacksSections ? [['Toctree', {}]] : [];
  return stringify(asBlocks(convert([...title, ...page.body, ...sections], context)));
}

export function stringify(children: BlockContent[]): string {
  const extensions = [
    gfmToMarkdown({tablePipeAlign: false}),
    mathToMarkdown({singleDollarTextMath: false}),
  ];
  return toMarkdown({type: 'root', children}, {bullet: '-', extensions, handlers: QUICK_HANDLERS});
}
