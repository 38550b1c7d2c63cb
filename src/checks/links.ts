import path from 'node:path';
import {HOME} from '../content/addresses.ts';
import {resolveLink, type LinkTarget} from '../content/links.ts';
import type {Reference} from './mdx/references.ts';
import type {InspectedPage} from './survey/inspect.ts';

/** A reference, with the page that it is on and what it points at. */
export interface Link extends Reference {
  page: InspectedPage;
  target: LinkTarget;
}

export function linksOf(page: InspectedPage): Link[] {
  return page.references.map((reference) => ({
    ...reference,
    page,
    target: targetOf(page, reference),
  }));
}

function targetOf(page: InspectedPage, {kind, url}: Reference): LinkTarget {
  if (kind !== 'embed') return resolveLink(page.id, url);
  return {kind: 'file', file: path.posix.join(path.posix.dirname(page.file), url)};
}

/** The id of the page that would be served at `/a/b/` or `/a/b`. */
export function pageAt(address: string): string {
  return address.replace(/^\/|\/$/g, '') || HOME;
}

/** The path that leads from the file `from` to `to`, starting with `./` or `../`. */
export function relativePath(from: string, to: string): string {
  const relative = path.posix.relative(`/${path.posix.dirname(from)}`, `/${to}`);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** Where to report a problem with a link. */
export function at({page, line, column}: Link) {
  return {file: page.file, line, column};
}
