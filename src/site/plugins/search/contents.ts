import type {CompiledPages} from '../../../content/analysis/store.ts';
import {flattened, sidebarsOf, type NavigationItem} from '../../../content/navigation.ts';
import type {Contents, SearchDocument} from '../../../search/build.ts';
import type {PageEntry} from '../../../search/format.ts';
import {pageTextOf, type PageText} from './page-text.ts';

type Position = Pick<PageEntry, 'place' | 'area'>;

/** What there is to search: every page but those marked `nosearch` or `unlisted`. */
export function contentsOf(pages: CompiledPages, language: string): Omit<Contents, 'thesaurus'> {
  const sidebars = sidebarsOf(pages);
  const positions = new Map(
    [...sidebars].flatMap(([area, items]) => positionsOf(items, {area, place: []})),
  );
  const read = Array.from(pages.values(), (page) => ({page, ...pageTextOf(page.body)}));
  const linksTo = linksByAddress(read);

  const documents = read
    .filter(({page}) => !page.frontMatter.nosearch && !page.frontMatter.unlisted)
    .map(({page, sections, abbreviations}): SearchDocument => {
      const {id, address, title, description, frontMatter} = page;
      const linkTexts = linksTo.get(encodeURI(address)) ?? [];
      return {
        ...(positions.get(id) ?? {place: []}),
        address,
        title,
        lead: description,
        keywords: frontMatter.keywords ?? [],
        sections,
        abbreviations,
        linkTexts,
        linkCount: linkTexts.length,
      };
    });
  const areas = [...sidebars]
    .filter(([id]) => documents.some(({area}) => area === id))
    .map(([id, items]) => ({
      id,
      title: items[0]?.title ?? id,
      address: flattened(items).find((item) => item.kind === 'page')?.address ?? '/',
    }));
  return {language, areas, documents};
}

function positionsOf(items: NavigationItem[], position: Position): [id: string, Position][] {
  return items.flatMap((item) => {
    if (item.kind === 'link') return [];
    const below = {...position, place: [...position.place, item.title]};
    const own: [string, Position][] = item.kind === 'page' ? [[item.id, position]] : [];
    return [...own, ...positionsOf(item.children, below)];
  });
}

/** The texts of the links to each address. A page that repeats a link is heard once. */
function linksByAddress(pages: PageText[]): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  for (const {links} of pages) {
    const distinct = new Map(links.map((link) => [`${link.href} ${link.text}`, link]));
    for (const {href, text} of distinct.values()) {
      const address = href.replace(/#.*/, '');
      if (address.startsWith('/')) texts.set(address, [...(texts.get(address) ?? []), text]);
    }
  }
  return texts;
}
