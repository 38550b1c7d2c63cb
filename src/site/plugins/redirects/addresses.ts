import {HOME} from '../../../content/addresses.ts';
import {resolveRedirects, type RedirectRule} from '../../../content/redirects.ts';

/** Where each old address leads: those of moved pages, and the two that spell each page's path. */
export function oldAddresses(
  pages: ReadonlyMap<string, {address: string}>,
  rules: RedirectRule[],
): Map<string, string> {
  const addressOf = (id: string) => pages.get(id)?.address ?? '/';
  const taken = new Set(['/', '/404.html', ...[...pages.keys()].map(addressOf)].map(placeOf));
  const redirects = new Map<string, string>();
  const add = (id: string, to: string) => {
    for (const from of id === HOME ? [] : [`/${id}/`, sphinxAddress(id)]) {
      if (!taken.has(placeOf(from))) redirects.set(from, to);
      taken.add(placeOf(from));
    }
  };

  for (const id of pages.keys()) add(id, addressOf(id));
  for (const [id, {page, anchor}] of resolveRedirects(rules, new Set(pages.keys()))) {
    add(id, addressOf(page) + (anchor ? `#${anchor}` : ''));
  }
  return redirects;
}

/** A disk cannot hold both a file `a.html` and a folder `a.html/`. */
function placeOf(address: string): string {
  return address.replace(/\/$/, '');
}

/** A file server answers `/a/index.html` and `/a/` from the same file. */
function sphinxAddress(id: string): string {
  return `/${id}.html`.replace(/\/index\.html$/, '/');
}
