import type {BlockContent} from 'mdast';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {HOME} from '../../../content/addresses.ts';
import {flattened, sidebarsOf, type NavigationItem} from '../../../content/navigation.ts';
import {markdownAddressOf} from './address.ts';
import {listOf} from './handlers.ts';
import {stringify} from './markdown.ts';
import {asBlocks, text} from './nodes.ts';

/** The site's index in the format of llmstxt.org: a list for each section, in reading order. */
export function llmsTextOf(title: string, pages: CompiledPages, siteUrl: string): string {
  const section = (name: string, ids: string[]): BlockContent[] => {
    const entries = ids
      .flatMap((id) => pages.get(id) ?? [])
      .filter(({frontMatter}) => !frontMatter.unlisted)
      .map((page) =>
        asBlocks([
          {type: 'link', url: siteUrl + markdownAddressOf(page), children: [text(page.title)]},
          text(page.description && `: ${page.description}`),
        ]),
      );
    return entries.length > 0
      ? [{type: 'heading', depth: 2, children: [text(name)]}, listOf(entries)]
      : [];
  };

  const sidebars = [...sidebarsOf(pages).values()];
  const placed = new Set(sidebars.flatMap(idsIn));
  const summary = pages.get(HOME)?.description;
  return stringify([
    {type: 'heading', depth: 1, children: [text(title)]},
    ...(summary ? [{type: 'blockquote' as const, children: asBlocks([text(summary)])}] : []),
    ...sidebars.flatMap((items) => section(items[0]?.title ?? '', idsIn(items))),
    // The format gives this name, in every language, to what a reader may skip.
    ...section(
      'Optional',
      [...pages.keys()].filter((id) => !placed.has(id)),
    ),
  ]);
}

function idsIn(items: NavigationItem[]): string[] {
  return flattened(items).flatMap((item) => (item.kind === 'page' ? item.id : []));
}
