import {readdirSync} from 'node:fs';
import {posix} from 'node:path';
import {addressOf, HOME, idOf, resolveEntry, withSlash} from './addresses.ts';
import {readImportRecord} from './import-record.ts';
import {resolveLink} from './links.ts';
import type {Page} from './pages.ts';

/** What other pages, and Docusaurus, know a page by. */
export interface Listing {
  id: string;
  file: string;
  /** Below the site's base URL, with a slash at each end. Not percent-encoded. */
  address: string;
  /** Its id in `sidebars.ts` and in `pagination_next`. */
  docId: string;
  /** Whether Docusaurus's conventions for file names apply: `01-`, `index`, `README` and `_`. */
  isConventional: boolean;
}

type Entry = Pick<Page, 'id' | 'file' | 'frontMatter'> & {isConventional: boolean};

/** `01-intro` is "intro", in place 1. A date or a version, such as `17.0-notes`, stays whole. */
export function splitNumber(name: string): {name: string; position?: number} {
  const [, digits, rest] = /^(?!\d+[-_.]\d)(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(name) ?? [];
  return rest ? {name: rest, position: Number(digits)} : {name};
}

/** Whether the page stands for the folder that it is in. */
export function isIndex(id: string): boolean {
  const [name = '', folder] = id.toLowerCase().split('/').reverse();
  return ['index', 'readme', folder].includes(name);
}

/** The pages that some toctree lists. */
export function listedIn(pages: Iterable<Pick<Page, 'id' | 'toctree'>>): Set<string> {
  return new Set(
    [...pages].flatMap(({id, toctree}) => toctree.map(({path}) => resolveEntry(id, path))),
  );
}

/** Every page's address, and the page that a link leads to. */
export class Directory {
  private readonly byId = new Map<string, Listing>();
  private readonly byAddress = new Map<string, Listing>();

  /**
   * A page from Sphinx's world must keep the address that spells its path. So the conventions
   * apply to an `.mdx` page only in a Docusaurus site, if it was not imported and has no toctree
   * to do with.
   */
  static of(contentFolder: string, pages: Page[]): Directory {
    const isSite = readdirSync(contentFolder).some((name) => name.startsWith('docusaurus.config.'));
    const imported = (isSite && readImportRecord(contentFolder)?.files) || {};
    const listed = listedIn(pages);
    const isFromSphinx = ({id, file, frontMatter: {toctree, orphan}}: Page) =>
      listed.has(id) || file in imported || toctree !== undefined || orphan === true;
    return new Directory(
      pages.map((page) => ({
        ...page,
        isConventional: page.file.endsWith('.md') || (isSite && !isFromSphinx(page)),
      })),
    );
  }

  private constructor(private readonly entries: Entry[]) {
    // A name that was chosen comes before one that a convention gives, which yields if it is taken.
    const isImplied = (entry: Entry) => entry.isConventional && !entry.frontMatter.slug;
    const literal = new Set(entries.map(({id}) => addressOf(id)));
    // The folder's address redirects to an index page from Sphinx, whatever README lies beside it.
    for (const {id, isConventional} of entries) {
      if (!isConventional && id.endsWith('/index')) literal.add(addressOf(posix.dirname(id)));
    }
    for (const entry of entries.toSorted((a, b) => Number(isImplied(a)) - Number(isImplied(b)))) {
      let listing = listingOf(entry);
      const {address} = listing;
      const isTaken =
        this.byAddress.has(address) || (literal.has(address) && address !== addressOf(entry.id));
      if (isTaken && isImplied(entry)) listing = listingOf({...entry, isConventional: false});
      this.byId.set(entry.id, listing);
      if (!this.byAddress.has(listing.address)) this.byAddress.set(listing.address, listing);
    }
  }

  get(id: string): Listing | undefined {
    return this.byId.get(id);
  }

  at(address: string): Listing | undefined {
    return this.byAddress.get(withSlash(address));
  }

  /** The page that a link on the page `from` names, by its file or by its address. */
  locate(from: string, url: string): Listing | undefined {
    const target = resolveLink(from, url);
    if (target.kind === 'external') return undefined;
    if (target.kind === 'address') return this.at(target.address);
    if (target.kind === 'file') {
      const byAddress = this.addressesFor(from, url).map((address) => this.at(address));
      return this.get(idOf(target.file).replace(/\/$/, '')) ?? byAddress.find(Boolean);
    }
    // As in Docusaurus, a path without "./" may also start from docs/, or from the folder above.
    const fromTop = resolveLink(HOME, url.replace(/^\/?docs\//, ''));
    const isRootable = !url.startsWith('.') && fromTop.kind === 'page';
    return this.get(target.id) ?? (isRootable ? this.get(fromTop.id) : undefined);
  }

  /** Where a relative address may lead. Most sites' addresses do not end in a slash, as ours do. */
  addressesFor(from: string, url: string): string[] {
    const target = resolveLink(HOME, `/${url.replace(/[?#].*/s, '')}`);
    const own = this.get(from)?.address ?? '/';
    if (target.kind !== 'address') return [];
    return [posix.dirname(own), own].map((base) => withSlash(posix.join(base, target.address)));
  }

  /** As it will be once files have the new paths that `moves` gives. */
  after(moves: ReadonlyMap<string, string>): Directory {
    return new Directory(
      this.entries.map((entry) => {
        const file = moves.get(entry.file) ?? entry.file;
        return {...entry, file, id: idOf(file)};
      }),
    );
  }
}

function listingOf({id, file, frontMatter, isConventional}: Entry): Listing {
  const {slug, id: ownName, parse_number_prefixes: isNumbered = isConventional} = frontMatter;
  const parts = id.split('/').map((part) => (isNumbered ? splitNumber(part).name : part));
  const folder = parts.slice(0, -1).join('/');
  const docId = posix.join(folder, ownName ?? parts.at(-1) ?? '');
  const implied = isConventional && isIndex(id) ? folder : docId;
  const path = slug === undefined ? implied : posix.resolve('/', folder, slug).slice(1);
  return {id, file, docId, isConventional, address: addressOf(path || HOME)};
}
