import path from 'node:path';
import {isExternal, portableName} from '../../content/addresses.ts';
import type {Position} from '../rst/index.ts';
import {findStaticFile} from '../checkout/static-files.ts';
import {itemOf} from '../conf/values.ts';
import {publishResource} from '../convert/files.ts';
import type {Page} from '../convert/page.ts';
import {link, type Phrasing} from '../mdx/builders.ts';
import type {Project} from './project.ts';
import {sphinxPage} from './sphinx-pages.ts';

const UNSAFE_SCHEME = /^(javascript|vbscript|data|blob|pathname):/i;

const encode = (file: string) => file.replace(/[\s%#?&<>[\]\\]/g, encodeURIComponent);

/** The URL of a file under docs/, from a page. */
export function urlOfFile(from: Page, file: string): string {
  const relative = path.posix.relative(path.posix.dirname(`/${from.id}`), `/${file}`);
  const encoded = encode(relative);
  return encoded.startsWith('../') ? encoded : `./${encoded}`;
}

export function urlOfPage(from: Page, to: Page, id?: string): string {
  const isKnown = id !== undefined;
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

  const {pathname, search, hash} = new URL(address, `https://site.invalid/${page.name}.html`);
  const file = decodeLeniently(pathname).slice(1);
  const name = file.replace(/\.html$/, '');
  const target = project.pages.get(name) ?? project.pages.get(path.posix.join(name, 'index'));
  if (target && (!hash || target.anchors.has(hash.slice(1)))) {
    return [link(urlOfPage(page, target, hash.slice(1) || undefined), label)];
  }
  const other = sphinxPage(name)?.url.concat(search) ?? urlOfOtherFile(page, project, file);
  if (other) return [link(other, label)];
  const remedy = 'use :doc:, :ref: or :download:, or give a full address';
  page.warn(at, `"${address}" leads to nothing in this documentation; ${remedy}`, 'unchecked-link');
  return [link(`pathname://${pathname.replace(/^\/+/, '/')}${search}${hash}`, label)];
}

/** What serves a link to this path of Sphinx's site, which is no page. */
function urlOfOtherFile(page: Page, project: Project, address: string): string | undefined {
  const {checkout} = page.edition;
  const copied = findStaticFile(checkout, address);
  if ('name' in copied) {
    project.staticFiles.set(portableName(address), copied);
    return `/${encode(portableName(address))}`;
  }
  const beside = checkout.find(path.posix.join(checkout.pageFolder, address));
  if ('name' in beside && !/(^|\/)\./.test(address)) return publishResource(page, beside);
  if (!address.endsWith('.pdf')) return undefined;
  // LaTeX would have made it. The site has a printable document for each page instead.
  return `${urlOfPage(page, printedPage(page, project, path.posix.basename(address, '.pdf')))}?print`;
}

function printedPage(page: Page, project: Project, stem: string): Page {
  const books = page.edition.checkout.conf.get('latex_documents');
  const book = [books].flat().find((entry) => itemOf(entry, 1) === `${stem}.tex`);
  const start = itemOf(book, 0);
  if (typeof start !== 'string') return page;
  // Odoo's books start at `terms_tex`, which holds only a toctree for `terms`.
  return project.pages.get(start) ?? project.pages.get(start.replace('_tex', '')) ?? page;
}

function decodeLeniently(pathname: string): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}
