// The build and the browser both load this module.
import type {PropSidebarItem, PropVersionMetadata} from '@docusaurus/plugin-content-docs';
import type {GlobalDoc} from '@docusaurus/plugin-content-docs/client';

/** Each page's data lies beside its index.html. */
export const PAGE_FILE = 'index.page.json';

export interface PageFile {
  /** What Docusaurus expects a page's module to export. */
  exports: object;
  content: string;
  /** The names of the large components that the page uses. */
  components: string[];
}

/** All that Docusaurus tells every reader of one page. */
export type Listing = PropVersionMetadata['docs'][string] & GlobalDoc & {holdsCode?: boolean};

/** A page's id and title, its sidebar, and whatever does not follow from those. */
type Row = [id: string, title: string, sidebar: string | null, rest?: Partial<Listing>];

/** A number is a plain link to the page in that row. */
type PackedItem = number | Exclude<PropSidebarItem, {type: 'category'}> | PackedCategory;
type PackedCategory = Omit<Extract<PropSidebarItem, {type: 'category'}>, 'items'> & {
  items: PackedItem[];
};

/** Docusaurus spells out each page's address eight times, in five tables. This has it once. */
export interface Navigation {
  baseUrl: string;
  rows: Row[];
  sidebars: Record<string, PackedItem[]>;
  version: Omit<PropVersionMetadata, 'docs' | 'docsSidebars'>;
}

export function pack(baseUrl: string, listings: Listing[], given: PropVersionMetadata): Navigation {
  const rows = listings.map((listing): Row => {
    const row: Row = [listing.id, listing.title, listing.sidebar ?? null];
    const implied = new Map(Object.entries(listingOf(row, baseUrl)));
    const rest = Object.entries(listing).filter(([name, value]) => value !== implied.get(name));
    return rest.length > 0 ? [row[0], row[1], row[2], Object.fromEntries(rest)] : row;
  });
  const links = new Map(listings.map((listing, row) => [JSON.stringify(linkTo(listing)), row]));
  const packItem = (item: PropSidebarItem): PackedItem =>
    item.type === 'category'
      ? {...item, items: item.items.map(packItem)}
      : (links.get(JSON.stringify(item)) ?? item);
  const version = {...given, docs: undefined, docsSidebars: undefined};
  return {baseUrl, rows, sidebars: mapItems(given.docsSidebars, packItem), version};
}

export function unpack({baseUrl, rows, sidebars, version}: Navigation): {
  listings: Listing[];
  version: PropVersionMetadata;
} {
  const listings = rows.map((row) => listingOf(row, baseUrl));
  const unpackItem = (item: PackedItem): PropSidebarItem => {
    if (typeof item === 'number') return linkTo(listings[item] as Listing);
    return item.type === 'category' ? {...item, items: item.items.map(unpackItem)} : item;
  };
  const docs = Object.fromEntries(listings.map((listing) => [listing.id, listing]));
  return {listings, version: {...version, docs, docsSidebars: mapItems(sidebars, unpackItem)}};
}

function listingOf([id, title, sidebar, rest]: Row, baseUrl: string): Listing {
  const path = `${baseUrl}${id}/`;
  return {id, title, description: '', sidebar: sidebar ?? undefined, path, ...rest};
}

function linkTo({id, title, path, unlisted = false}: Listing): PropSidebarItem {
  return {type: 'link', href: path, label: title, docId: id, unlisted};
}

function mapItems<From, To>(sidebars: Record<string, From[]>, convert: (item: From) => To) {
  return Object.fromEntries(
    Object.entries(sidebars).map(([id, items]) => [id, items.map(convert)]),
  );
}
