import path from 'node:path';
import {fileOf} from '../addresses.ts';
import type {CompiledPage} from '../compiler/compiled-page.ts';
import {resolveLink, type LinkTarget} from '../links.ts';
import type {Reference} from '../mdx/references.ts';

/** A reference, with the page that it is on and what it points at. */
export interface Link extends Reference {
  page: CompiledPage;
  target: LinkTarget;
}

export function linksOf(page: CompiledPage): Link[] {
  return page.references.map((reference) => ({
    ...reference,
    page,
    target: targetOf(page.id, reference),
  }));
}

/** What a reference points at when it is on the page `from`. */
export function targetOf(from: string, {kind, url}: Reference): LinkTarget {
  if (kind !== 'embed') return resolveLink(from, url);
  return {kind: 'file', file: path.posix.join(path.posix.dirname(fileOf(from)), url)};
}

/** `/a/b` leads where `/a/b/` does. */
export function withSlash(address: string): string {
  return address.replace(/\/?$/, '/');
}

/** The path that leads from the file `from` to `to`, starting with `./` or `../`. */
export function relativePath(from: string, to: string): string {
  const relative = path.posix.relative(`/${path.posix.dirname(from)}`, `/${to}`);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** How the toctree of the page `from` names the page `to`. */
export function entryFor(from: string, to: string): string {
  return relativePath(fileOf(from), fileOf(to)).replace(/^\.\/|\.mdx$/g, '');
}

/** Where to report a problem with a link. */
export function at({page, line, column}: Link) {
  return {file: page.file, line, column};
}
