import {HOME, isExternal, resolveEntry} from './addresses.ts';
import type {Category} from './categories.ts';
import type {Listing} from './directory.ts';
import {foldersOf, type Folder} from './folders.ts';
import type {ParsedFrontMatter} from './front-matter.ts';

export interface TitledPage extends Listing, Pick<ParsedFrontMatter, 'frontMatter' | 'toctree'> {
  title: string;
}

interface Branch {
  title: string;
  children: NavigationItem[];
  category?: Category;
}

export type NavigationItem = {group?: string} & (
  | (Branch & {kind: 'page'; id: string; address: string})
  /** A folder that no page stands for. It has an address if its category asks for an index. */
  | (Branch & {kind: 'folder'; id: string; address?: string})
  | {kind: 'link'; url: string; title: string}
);

export type PagesById<Page = TitledPage> = ReadonlyMap<string, Page> & {
  /** By folder. */
  categories?: ReadonlyMap<string, Category>;
};

/** The sidebar for the pages at the top of docs/ that have no folder of their own. */
const LOOSE_PAGES = 'pages';

/**
 * The tree that a page's toctree describes, or else the folder that it stands for. A page shows
 * once, at its first place, so that cycles and repeats do no harm; `placed` holds those with one.
 */
export function childrenOf(
  page: TitledPage,
  pages: PagesById,
  placed = new Set([page.id]),
): NavigationItem[] {
  const folder = foldersOf(pages).headedBy.get(page.id);
  if (folder && page.toctree.length === 0) return itemsIn(folder, pages, placed);

  // A page's own entries are placed before any of their descendants can claim them.
  const entries = page.toctree.flatMap(({path, title, group}): (() => NavigationItem)[] => {
    if (/^https?:\/\//i.test(path))
      return [() => ({kind: 'link', url: path, title: title ?? path, group})];
    const child = isExternal(path) ? undefined : pages.get(resolveEntry(page.id, path));
    if (!child || placed.has(child.id) || child.frontMatter.unlisted) return [];
    placed.add(child.id);
    return [() => ({...itemFor(child, pages, placed, title), group})];
  });
  return entries.map((item) => item());
}

function itemFor(page: TitledPage, pages: PagesById, placed: Set<string>, given?: string) {
  const {id, address, toctree, frontMatter} = page;
  placed.add(id);
  const category = toctree.length > 0 ? undefined : foldersOf(pages).headedBy.get(id)?.category;
  const title = given ?? category?.label ?? frontMatter.sidebar_label ?? page.title;
  const children = childrenOf(page, pages, placed);
  return {kind: 'page', id, address, title, children, ...(category && {category})} as const;
}

/** What no toctree lists in a folder, in Docusaurus's order. */
function itemsIn(folder: Folder, pages: PagesById, placed: Set<string>): NavigationItem[] {
  return folder.entries.flatMap(({page, folder: inner}): NavigationItem[] => {
    if (page) return placed.has(page.id) ? [] : [itemFor(page, pages, placed)];
    const children = inner ? itemsIn(inner, pages, placed) : [];
    if (!inner || children.length === 0) return [];
    const {id, title, address, category} = inner;
    return [{kind: 'folder', id, title, address, category, children}];
  });
}

/** Whether the site is ordered as Docusaurus's own are: by its folders alone, in one sidebar. */
function isOrderedByFolders(pages: PagesById): boolean {
  const all = [...pages.values()];
  return all.some((page) => page.isConventional) && all.every(({toctree}) => toctree.length === 0);
}

/** The home page's toctree, then the rest of docs/, and the pages that neither has a place for. */
export function outlineOfSite(pages: PagesById): {
  items: NavigationItem[];
  strays: NavigationItem[];
} {
  const {root, listed} = foldersOf(pages);
  const placed = new Set(isOrderedByFolders(pages) ? [] : [HOME]);
  const home = pages.get(HOME);
  const items = [
    ...(home?.toctree.length ? childrenOf(home, pages, placed) : []),
    ...itemsIn(root, pages, placed),
  ];
  const depthOf = ({id}: TitledPage) => id.split('/').length;
  // Listed pages come last: one is still unplaced by then only if it is part of a cycle.
  const strays = [...pages.values()]
    .filter(
      ({frontMatter: {orphan, unlisted}, toctree}) => !unlisted && (!orphan || toctree.length > 0),
    )
    .sort((a, b) => Number(listed.has(a.id)) - Number(listed.has(b.id)) || depthOf(a) - depthOf(b))
    .flatMap((page) => (placed.has(page.id) ? [] : itemFor(page, pages, placed)));
  return {items, strays};
}

export function topLevelOf(pages: PagesById): NavigationItem[] {
  const {items, strays} = outlineOfSite(pages);
  return [...items, ...strays];
}

/** A sidebar for each top-level folder, by name, in the home page's order. */
export function sidebarsOf(pages: PagesById): Map<string, NavigationItem[]> {
  const folders = new Set([...pages.keys()].flatMap((id) => /^[^/]+(?=\/)/.exec(id) ?? []));
  const isSingle = isOrderedByFolders(pages);
  const sidebars = new Map<string, NavigationItem[]>();
  for (const item of topLevelOf(pages)) {
    if (item.kind === 'link') continue;
    const [folder = ''] = item.id.split('/');
    const isSection = !isSingle && (folders.has(folder) || item.children.length > 0);
    const name = isSection ? sidebarName(folder) : LOOSE_PAGES;
    sidebars.set(name, [...(sidebars.get(name) ?? []), item]);
  }
  return sidebars;
}

function sidebarName(folder: string): string {
  return folder === 'applications' ? 'apps' : folder;
}

/** The items and all that is below them, in reading order. */
export function flattened(items: NavigationItem[]): NavigationItem[] {
  return items.flatMap((item) =>
    item.kind === 'link' ? item : [item, ...flattened(item.children)],
  );
}
