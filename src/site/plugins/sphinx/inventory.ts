import {deflateSync} from 'node:zlib';
import type {CompiledPages} from '../../../content/analysis/store.ts';
import {resolveRedirects, type RedirectRule} from '../../../content/redirects.ts';
import type {Settings} from '../../../content/settings.ts';
import {GENERAL_INDEX} from './addresses.ts';
import {itemsOf, listedPages} from './items.ts';

/** Labels that every Sphinx site has. */
const STANDARD_LABELS = [
  ['genindex', GENERAL_INDEX, 'Index'],
  ['modindex', GENERAL_INDEX, 'Module Index'],
  ['py-modindex', GENERAL_INDEX, 'Python Module Index'],
  ['search', '/search/', 'Search Page'],
] as const;

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();
/** A `$` at the end of an address would stand for the name. */
const encoded = (text: string) => encodeURI(text).replace(/[$#]/g, encodeURIComponent);

/** The `objects.inv` through which intersphinx links to the site: version 2 of Sphinx's format. */
export function inventoryOf(settings: Settings, pages: CompiledPages, rules: RedirectRule[]) {
  const lines = new Map<string, string>();
  const add = (name: string, type: string, address: string, id?: string, title?: string) => {
    const key = `${oneLine(name)} ${type}`;
    const url = encoded(address.slice(1)) + (id ? `#${encoded(id)}` : '');
    const priority = /^std:(doc|label|term)$/.test(type) ? -1 : 1;
    lines.set(key, `${key} ${priority} ${url} ${oneLine(title ?? '') || '-'}\n`);
  };

  for (const [name, address, title] of STANDARD_LABELS)
    add(name, 'std:label', address, undefined, title);
  const listed = listedPages(pages);
  // Other projects know a page that has moved by its old name.
  for (const [old, {page: id, anchor}] of resolveRedirects(rules, new Set(listed.keys()))) {
    const page = listed.get(id);
    if (page) add(old, 'std:doc', page.address, anchor, page.title);
  }
  for (const {id, address, title} of listed.values()) add(id, 'std:doc', address, undefined, title);
  const items = [...listed.values()].flatMap((page) =>
    itemsOf(page).map((item) => ({...item, address: page.address})),
  );
  // Aliases come first, to be replaced by anything that has the name as its own.
  items.sort((a, b) => Number(!a.isAlias) - Number(!b.isAlias));
  for (const {name, type, address, id, title} of items) add(name, type, address, id, title);

  const header = `# Sphinx inventory version 2
# Project: ${oneLine(settings.title)}
# Version: ${settings.version ?? ''}
# The remainder of this file is compressed using zlib.
`;
  return Buffer.concat([Buffer.from(header), deflateSync([...lines.values()].sort().join(''))]);
}
