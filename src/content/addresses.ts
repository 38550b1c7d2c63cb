// A page's id is its path under docs/ without the extension: `applications/sales`.

export const HOME = 'index';

export const PAGE_EXTENSION = /\.mdx?$/;

/** The file of a new page. One that exists may end in `.md` instead. */
export function fileOf(id: string): string {
  return `docs/${id}.mdx`;
}

/** The id of a page that is named with or without `docs/` and its extension. */
export function idOf(file: string): string {
  return file.replace(/^docs\//, '').replace(PAGE_EXTENSION, '');
}

/**
 * The address that spells out a path, below the site's base URL and not percent-encoded. A page's
 * own `address` can differ, and this one then redirects to it.
 */
export function addressOf(id: string): string {
  if (id === 'search') return '/search-page/'; // The site's own search has /search/.
  return id === HOME ? '/' : `/${id}/`;
}

/**
 * These mean something in an address, to Docusaurus's router or bundler, or to Windows. The bundler
 * takes a zero-width space for an escape, and the other unseen characters cannot be typed.
 */
const RESERVED = /[!#?%:*"<>|\\()[\]^\p{Cc}\u200b\u2028\u2029\u2060\ufeff]|\$(?=[$&'`])/gu;

/** Why a page cannot have this id, if it cannot. */
export function faultOfName(id: string): string | undefined {
  const character = id.match(RESERVED)?.[0];
  if (!character) return undefined;
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /[!-~]/.test(character) ? `"${character}"` : `the unseen character U+${code}`;
  return `a page's path cannot hold ${shown}`;
}

export function portableName(name: string): string {
  return name.replace(RESERVED, '-');
}

/** `/a/b` leads where `/a/b/` does. */
export function withSlash(address: string): string {
  return address.replace(/\/?$/, '/');
}

export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** The id that a toctree entry of the page `from` names. */
export function resolveEntry(from: string, entry: string): string {
  const parts = entry.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const part of entry.replace(PAGE_EXTENSION, '').split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
