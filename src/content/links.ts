import path from 'node:path';
import {fileOf, idOf, isExternal} from './addresses.ts';

export type LinkTarget =
  /** Another site, or `pathname:///a/b`: a path on this one that nothing checks. */
  | {kind: 'external'}
  | {kind: 'page'; id: string; anchor?: string}
  /** A picture or a download. `file` is from the content folder, and may lead out of it. */
  | {kind: 'file'; file: string}
  /** Starts with `/`: a page's address, a route such as /search/, or a file in static/. */
  | {kind: 'address'; address: string; anchor?: string};

/** What a link or a picture on the page `from` points at. */
export function resolveLink(from: string, url: string): LinkTarget {
  if (isExternal(url)) return {kind: 'external'};
  const [, encodedPath = '', encodedAnchor] = /^([^?#]*)[^#]*(?:#(.+))?/s.exec(url) ?? [];
  const target = decode(encodedPath);
  const anchor = encodedAnchor === undefined ? undefined : decode(encodedAnchor);
  if (target === '') return {kind: 'page', id: from, anchor};

  const isAbsolute = target.startsWith('/');
  const file = path.posix.join(isAbsolute ? 'docs' : path.posix.dirname(fileOf(from)), target);
  if (/^docs\/.*\.mdx$/.test(file)) return {kind: 'page', id: idOf(file), anchor};
  return isAbsolute ? {kind: 'address', address: target, anchor} : {kind: 'file', file};
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A bare "%" stands for itself.
  }
}
