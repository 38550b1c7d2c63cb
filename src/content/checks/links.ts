import path from 'node:path';
import {fileOf} from '../addresses.ts';
import type {Survey} from '../analysis/store.ts';
import type {CompiledPage} from '../compiler/compiled-page.ts';
import type {Listing} from '../directory.ts';
import {resolveLink, type LinkTarget} from '../links.ts';
import type {Reference} from '../mdx/references.ts';

/** A reference, with the page that it is on and what it points at. */
export interface Link extends Reference {
  page: CompiledPage;
  target: LinkTarget;
  /** The page that it leads to, if it names one that exists. */
  destination?: Listing;
}

export function linksOf(page: CompiledPage, {directory, downloads}: Survey): Link[] {
  return page.references.map((reference) => {
    const {kind, url} = reference;
    const target = targetOf(page.id, reference, downloads);
    const isDownload = target.kind === 'file' && page.inputs[target.file]?.digest;
    const mayBePage =
      kind === 'link' ? url !== '' && !isDownload : kind === 'import' && target.kind === 'page';
    return {
      ...reference,
      page,
      target,
      destination: mayBePage ? directory.locate(page.id, url) : undefined,
    };
  });
}

/** What a reference points at when it is on the page `from`. */
export function targetOf(from: string, {kind, url}: Reference, downloads?: string[]): LinkTarget {
  if (kind !== 'embed') return resolveLink(from, url, downloads);
  return {kind: 'file', file: path.posix.join(path.posix.dirname(fileOf(from)), url)};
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
