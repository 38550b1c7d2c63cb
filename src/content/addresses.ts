import path from 'node:path';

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
  return id === HOME ? '/' : `/${id}/`;
}

export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** The id that a toctree entry of the page `from` names. */
export function resolveEntry(from: string, entry: string): string {
  const folder = entry.startsWith('/') ? '.' : path.posix.dirname(from);
  return path.posix.join(folder, entry).replace(/\.mdx$/, '');
}
