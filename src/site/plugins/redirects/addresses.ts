import {addressOf, HOME} from '../../../content/addresses.ts';
import {resolveRedirects, type RedirectRule} from '../../../content/redirects.ts';

/** Where each old address leads: those of moved pages, and every page's address under Sphinx. */
export function oldAddresses(
  pageIds: Iterable<string>,
  rules: RedirectRule[],
): Map<string, string> {
  const pages = new Set(pageIds);
  const taken = new Set(['/', '/404.html', ...[...pages].map(addressOf)].map(placeOf));
  const redirects = new Map<string, string>();
  const add = (id: string, to: string) => {
    for (const from of id === HOME ? [] : [`/${id}/`, sphinxAddress(id)]) {
      if (!taken.has(placeOf(from))) redirects.set(from, to);
      taken.add(placeOf(from));
    }
  };

  for (const id of pages) add(id, addressOf(id));
  for (const [id, {page, anchor}] of resolveRedirects(rules, pages)) {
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
