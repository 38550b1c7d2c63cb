import path from 'node:path';
import {isExternal} from '../../content/addresses.ts';
import type {Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {link, type Phrasing} from '../mdx/builders.ts';
import type {Project} from './project.ts';

const UNSAFE_SCHEME = /^(javascript|vbscript|data|blob|pathname):/i;

/** The URL of a file under docs/, from a page. */
export function urlOfFile(from: Page, file: string): string {
  const relative = path.posix.relative(path.posix.dirname(`/${from.id}`), `/${file}`);
  const encoded = relative.replace(/[\s%#?&<>[\]\\]/g, encodeURIComponent);
  return encoded.startsWith('../') ? encoded : `./${encoded}`;
}

export function urlOfPage(from: Page, to: Page, id?: string): string {
  const isKnown = id !== undefined && (to.keptAnchors?.has(id) ?? true);
  if (isKnown && from === to) return `#${id}`;
  return urlOfFile(from, `${to.id}.mdx`) + (isKnown ? `#${id}` : '');
}

/** The name of the page that `written` means on the page `from`. */
export function pageNameFrom(from: Page, written: string): string {
  return path.posix
    .join('/', written.startsWith('/') ? '' : path.posix.dirname(from.name), written)
    .replace(/^\/|\/$/g, '')
    .normalize();
}

/** A link to an address that the source spells out. An unsafe one leaves only its text. */
export function linkToAddress(
  page: Page,
  project: Project,
  at: Position,
  url: string,
  label: Phrasing[],
): Phrasing[] {
  // Browsers ignore white space and control characters in a scheme.
  const address = url.replace(/\p{Cc}/gu, '').trim();
  if (UNSAFE_SCHEME.test(address.replace(/\s/g, ''))) {
    page.warn(at, 'a link that can run code was dropped; link to an https address', 'unsafe-link');
    return label;
  }
  if (!URL.canParse(address, 'https://site.invalid/')) {
    page.warn(
      at,
      `"${address}" is not a valid address, so it is not linked; correct it`,
      'bad-link',
    );
    return label;
  }
  if (isExternal(address)) return [link(address, label)];

  const {pathname, search, hash} = new URL(address, `https://site.invalid/${page.id}.html`);
  const target = project.pages.get(decodeLeniently(pathname).replace(/^\/|\.html$/g, ''));
  if (target && (!hash || target.anchors.has(hash.slice(1)))) {
    return [link(urlOfPage(page, target, hash.slice(1) || undefined), label)];
  }
  const remedy = 'use :doc:, :ref: or :download:, or give a full address';
  page.warn(at, `"${address}" leads to nothing in this documentation; ${remedy}`, 'unchecked-link');
  return [link(`pathname://${pathname.replace(/^\/+/, '/')}${search}${hash}`, label)];
}

function decodeLeniently(pathname: string): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}
