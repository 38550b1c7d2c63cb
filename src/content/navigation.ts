import {addressOf, HOME, isExternal, resolveEntry} from './addresses.ts';
import type {ParsedFrontMatter} from './front-matter.ts';

export interface TitledPage extends Pick<ParsedFrontMatter, 'frontMatter' | 'toctree'> {
  id: string;
  title: string;
}

export type NavigationItem =
  | {kind: 'page'; id: string; address: string; title: string; children: NavigationItem[]}
  | {kind: 'link'; url: string; title: string};

export type PagesById = ReadonlyMap<string, TitledPage>;

/** The sidebar for the pages at the top of docs/ that have no folder of their own. */
const LOOSE_PAGES = 'pages';

/**
 * The tree that a page's toctree describes. A page shows once, at its first place, so that
 * cycles and repeats do no harm; `placed` holds the pages that already have one.
 */
export function childrenOf(
  page: TitledPage,
  pages: PagesById,
  placed = new Set([page.id]),
): NavigationItem[] {
  // A page's own entries are placed before any of their descendants can claim them.
  const items = page.toctree.flatMap(({path, title}): NavigationItem[] => {
    if (/^https?:\/\//i.test(path)) return [{kind: 'link', url: path, title: title ?? path}];
    const child = isExternal(path) ? undefined : pages.get(resolveEntry(page.id, path));
    if (!child || placed.has(child.id)) return [];
    placed.add(child.id);
    return [
      {
        kind: 'page',
        id: child.id,
        address: addressOf(child.id),
        title: title ?? labelOf(child),
        children: [],
      },
    ];
  });
  return items.map((item) => {
    const child = item.kind === 'page' && pages.get(item.id);
    return child ? {...item, children: childrenOf(child, pages, placed)} : item;
  });
}

/** The top of the navigation: the home page's toctree, then the pages that no toctree lists. */
export function topLevelOf(pages: PagesById): NavigationItem[] {
  const listed = new Set(
    [...pages.values()].flatMap(({id, toctree}) => toctree.map(({path}) => resolveEntry(id, path))),
  );
  const placed = new Set([HOME]);
  const home = pages.get(HOME);
  const items = home ? childrenOf(home, pages, placed) : [];
  const depthOf = ({id}: TitledPage) => id.split('/').length;
  // Listed pages come last: one is still unplaced by then only if it is part of a cycle.
  const candidates = [...pages.values()]
    .filter(({frontMatter, toctree}) => !frontMatter.orphan || toctree.length > 0)
    .sort((a, b) => Number(listed.has(a.id)) - Number(listed.has(b.id)) || depthOf(a) - depthOf(b));
  for (const page of candidates) {
    if (placed.has(page.id)) continue;
    placed.add(page.id);
    const children = childrenOf(page, pages, placed);
    items.push({
      kind: 'page',
      id: page.id,
      address: addressOf(page.id),
      title: labelOf(page),
      children,
    });
  }
  return items;
}

/** A sidebar for each top-level folder, by name, in the home page's order. */
export function sidebarsOf(pages: PagesById): Map<string, NavigationItem[]> {
  const folders = new Set([...pages.keys()].flatMap((id) => /^[^/]+(?=\/)/.exec(id) ?? []));
  const sidebars = new Map<string, NavigationItem[]>();
  for (const item of topLevelOf(pages)) {
    if (item.kind === 'link') continue;
    const [folder = ''] = item.id.split('/');
    const isSection = folders.has(folder) || item.children.length > 0;
    const name = isSection ? sidebarName(folder) : LOOSE_PAGES;
    sidebars.set(name, [...(sidebars.get(name) ?? []), item]);
  }
  return sidebars;
}

function sidebarName(folder: string): string {
  return folder === 'applications' ? 'apps' : folder;
}

function labelOf(page: TitledPage): string {
  return page.frontMatter.sidebar_label ?? page.title;
}
