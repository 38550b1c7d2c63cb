import type {CompiledPages} from '../../../content/analysis/store.ts';
import {itemsOf, listedPages} from './items.ts';

/** `context` is what a name belongs to, such as its class; `address` is below the base URL. */
export type IndexLine = [name: string, context: string, address: string];
export type IndexGroup = [letter: string, lines: IndexLine[]];

/** Objects, options and terms from A to Z. A site that has none lists its pages. */
export function generalIndexOf(pages: CompiledPages): IndexGroup[] {
  const listed = [...listedPages(pages).values()];
  const addressIn = ({address}: {address: string}) => encodeURI(address.slice(1));
  const named = listed.flatMap((page) =>
    itemsOf(page)
      .filter(({type, isAlias}) => type !== 'std:label' && !isAlias)
      .map(({name, type, id}): IndexLine => {
        const cut = /^std:(term|envvar)$|:module$/.test(type) ? -1 : name.lastIndexOf('.');
        const context = cut > 0 ? name.slice(0, cut) : page.title;
        return [name.slice(cut + 1), context, `${addressIn(page)}#${id}`];
      }),
  );
  const titles = listed.map((page): IndexLine => [page.title, '', addressIn(page)]);

  const {compare} = new Intl.Collator('en');
  const keyOf = ([name]: IndexLine) => name.normalize('NFD').replace(/^[^\p{L}\p{N}]+/u, '');
  const lines = (named.length > 0 ? named : titles).sort(
    (a, b) => compare(keyOf(a), keyOf(b)) || compare(a[1], b[1]),
  );
  const groups = new Map<string, IndexLine[]>();
  for (const line of lines) {
    const letter = /^[\p{Lu}\p{Ll}]/u.exec(keyOf(line))?.[0].toUpperCase() ?? '#';
    if (!groups.has(letter)) groups.set(letter, []);
    groups.get(letter)?.push(line);
  }
  return [...groups];
}
