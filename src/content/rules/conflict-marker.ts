import {endOf, startOf, type Document} from '../mdx/document.ts';
import {placeAt} from '../mdx/lines.ts';
import type {PageRule} from '../checks/rule.ts';

/** A page about git may show a conflict in a block of one of these languages. */
const LISTINGS = new Set(['', 'text', 'diff', 'console']);

/** The offset of each conflict's first marker. `=======` alone is none: it underlines a heading. */
export function conflictsIn(page: Document): number[] {
  const listings = page.all('code').filter(({lang}) => LISTINGS.has(lang ?? ''));
  return [...page.text.matchAll(/^<{7}(?= |$)(?:[^]*?^>{7}(?= |$))?|^>{7} /gm)]
    .map(({index}) => index)
    .filter((offset) => !listings.some((code) => startOf(code) < offset && offset < endOf(code)));
}

export const conflictMarker: PageRule = (page) =>
  conflictsIn(page).map((offset) => ({
    ...placeAt(page.text, offset),
    level: page.tree ? 'error' : 'fatal',
    message: 'git left a merge conflict here; keep the right text and delete the marker lines',
  }));
