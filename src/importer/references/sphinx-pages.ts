import {textOf, type Block} from '../rst/index.ts';
import type {External} from './inventories.ts';

/** The pages that Sphinx makes itself, with their titles. The site's search takes their place. */
const TITLES = new Map([
  ['search', 'Search'],
  ['genindex', 'Index'],
  ['modindex', 'Module index'],
  ['py-modindex', 'Module index'],
]);

export function sphinxPage(name: string): External | undefined {
  const title = TITLES.get(name);
  return title ? {url: '/search/', title} : undefined;
}

/** Whether a list item is only a link to an index, as in the home page of `sphinx-quickstart`. */
export const isIndexLink = ([first, second]: Block[]) =>
  first?.type === 'paragraph' &&
  !second &&
  /^:ref:`(gen|mod|py-mod)index`$/.test(textOf(first.text));
