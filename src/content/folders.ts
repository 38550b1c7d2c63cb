import {posix} from 'node:path';
import GithubSlugger from 'github-slugger';
import {withSlash} from './addresses.ts';
import type {Category} from './categories.ts';
import {isIndex, listedIn, splitNumber} from './directory.ts';
import type {PagesById, TitledPage} from './navigation.ts';

/** A folder under docs/, as the navigation sees it where no toctree speaks. */
export interface Folder {
  /** Its path. */
  id: string;
  title: string;
  /** Of the index that Docusaurus generates for it, if any. */
  address?: string;
  category?: Category;
  /** In order. A folder that a page stands for is there as that page. */
  entries: Entry[];
}

interface Entry {
  page?: TitledPage;
  folder?: Folder;
  position?: number;
  name: string;
}

interface Folders {
  root: Folder;
  /** By the id of the page that stands for it. */
  headedBy: Map<string, Folder>;
  listed: Set<string>;
}

const known = new WeakMap<PagesById, Folders>();

export function foldersOf(pages: PagesById): Folders {
  const folders = known.get(pages) ?? arrange(pages);
  known.set(pages, folders);
  return folders;
}

function arrange(pages: PagesById): Folders {
  const listed = listedIn(pages.values());
  const headedBy = new Map<string, Folder>();
  const slugger = new GithubSlugger();
  const isFree = ({id, frontMatter: {orphan, unlisted}, toctree}: TitledPage) =>
    !listed.has(id) && !unlisted && (!orphan || toctree.length > 0);

  const folderAt = (id: string, inside: TitledPage[]): Folder => {
    const depth = id === '' ? 0 : id.split('/').length;
    const groups = new Map<string, TitledPage[]>();
    const own: TitledPage[] = [];
    for (const page of inside) {
      const [name = '', ...rest] = page.id.split('/').slice(depth);
      if (rest.length === 0) own.push(page);
      else groups.set(name, [...(groups.get(name) ?? []), page]);
    }

    const subfolders = [...groups].flatMap(([name, below]): Entry[] => {
      const folder = folderAt(posix.join(id, name), below);
      const head = headOf(folder, below, pages);
      const position =
        folder.category?.position ??
        (head && isInside(head, folder) ? head.frontMatter.sidebar_position : undefined);
      const place = {name, position: position ?? splitNumber(name).position};
      if (!head) return below.some((page) => listed.has(page.id)) ? [] : [{...place, folder}];
      headedBy.set(head.id, folder);
      folder.entries = folder.entries.filter(({page}) => page !== head);
      return isInside(head, folder) && isFree(head) ? [{...place, page: head}] : [];
    });
    const loose = own.filter(isFree).map((page) => ({
      page,
      name: posix.basename(page.file),
      position: headedBy.get(page.id)?.category?.position ?? positionOf(page),
    }));

    const category = pages.categories?.get(id);
    const title = category?.label ?? splitNumber(posix.basename(id)).name;
    const link = category?.link?.type === 'generated-index' ? category.link : undefined;
    const address =
      link && withSlash(posix.resolve('/', link.slug ?? `category/${slugger.slug(title)}`));
    return {id, title, address, category, entries: [...subfolders, ...loose].sort(byPosition)};
  };
  return {root: folderAt('', [...pages.values()]), headedBy, listed};
}

const isInside = (page: TitledPage, folder: Folder) => page.id.startsWith(`${folder.id}/`);

/** The page that stands for a folder: its category's choice, its namesake beside it, or its index. */
function headOf({id, category}: Folder, below: TitledPage[], pages: PagesById) {
  const namesake = pages.get(id);
  if (namesake && !namesake.isConventional) return namesake;
  const direct = below.filter((page) => posix.dirname(page.id) === id);
  const link = category?.link;
  if (link === undefined)
    return pages.get(`${id}/index`) ?? direct.find((page) => isIndex(page.id));
  if (link?.type !== 'doc') return undefined;
  return (
    direct.find(({docId}) => posix.basename(docId) === link.id) ??
    [...pages.values()].find(({docId}) => docId === link.id)
  );
}

function positionOf({id, frontMatter, isConventional}: TitledPage): number | undefined {
  const isNumbered = frontMatter.parse_number_prefixes ?? isConventional;
  return (
    frontMatter.sidebar_position ??
    (isNumbered ? splitNumber(posix.basename(id)).position : undefined)
  );
}

function byPosition(a: Entry, b: Entry): number {
  const difference = (a.position ?? Infinity) - (b.position ?? Infinity);
  return difference || (a.name < b.name ? -1 : 1);
}
