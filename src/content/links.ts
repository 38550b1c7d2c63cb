import path from 'node:path';
import {fileOf, idOf, isExternal, PAGE_EXTENSION} from './addresses.ts';

/** Docusaurus's name for the site's folder. */
export const SITE_ALIAS = '@site/';

export type LinkTarget =
  /** Another site, or `pathname:///a/b`: a path on this one that nothing checks. */
  | {kind: 'external'}
  | {kind: 'page'; id: string; anchor?: string}
  /** A picture, a download, or a page without its extension. `file` is from the content folder, and may lead out of it. */
  | {kind: 'file'; file: string; anchor?: string}
  /** Starts with `/`: a page's address, a route such as /search/, or a file in static/. */
  | {kind: 'address'; address: string; anchor?: string};

/** What a link or a picture on the page `from` points at. `downloads` are Markdown, and no pages. */
export function resolveLink(from: string, url: string, downloads: string[] = []): LinkTarget {
  if (isExternal(url)) return {kind: 'external'};
  const [, encodedPath = '', encodedAnchor] = /^([^?#]*)[^#]*(?:#(.+))?/s.exec(url) ?? [];
  const target = decode(encodedPath);
  const anchor = encodedAnchor === undefined ? undefined : decode(encodedAnchor);
  if (target === '') return {kind: 'page', id: from, anchor};

  const isAbsolute = target.startsWith('/');
  const file = target.startsWith(SITE_ALIAS)
    ? path.posix.normalize(target.slice(SITE_ALIAS.length))
    : path.posix.join(isAbsolute ? 'docs' : path.posix.dirname(fileOf(from)), target);
  const isPage = file.startsWith('docs/') && PAGE_EXTENSION.test(file) && !downloads.includes(file);
  if (isPage) return {kind: 'page', id: idOf(file), anchor};
  return isAbsolute ? {kind: 'address', address: target, anchor} : {kind: 'file', file, anchor};
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A bare "%" stands for itself.
  }
}
