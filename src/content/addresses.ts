// A page's id is its path under docs/ without the extension: `applications/sales`.

export const HOME = 'index';

export function fileOf(id: string): string {
  return `docs/${id}.mdx`;
}

/** The id of a page that is named with or without `docs/` and `.mdx`. */
export function idOf(file: string): string {
  return file.replace(/^docs\//, '').replace(/\.mdx$/, '');
}

/** Where the page is served, below the site's base URL. Not percent-encoded. */
export function addressOf(id: string): string {
  if (id === 'search') return '/search-page/'; // The site's own search has /search/.
  return id === HOME ? '/' : `/${id}/`;
}

/** These mean something in an address, to Docusaurus's router or bundler, or to Windows. */
const RESERVED = /[!#?%:*"<>|\\()[\]^\p{Cc}]/gu;

/** Why a page cannot have this id, if it cannot. */
export function faultOfName(id: string): string | undefined {
  const character = id.match(RESERVED)?.[0];
  return character && `a page's path cannot hold "${character}"`;
}

export function portableName(name: string): string {
  return name.replace(RESERVED, '-');
}

export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** The id that a toctree entry of the page `from` names. */
export function resolveEntry(from: string, entry: string): string {
  const parts = entry.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const part of entry.replace(/\.mdx$/, '').split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
