import type {AddressBook, Place} from '../../support/edition.ts';

export interface Crossing {
  from: AddressBook;
  to: AddressBook;
  isToOlder: boolean;
}

export interface Counterpart extends Place {
  /** The other edition lacks the page, and this is the nearest above it. */
  isParent: boolean;
}

/** The place in another edition that best answers to the reader's. It always exists. */
export function counterpartOf(place: Place, crossing: Crossing): Counterpart {
  const same = samePlace(place, crossing);
  if (same) return {...same, isParent: false};
  const parent = ancestorsOf(place.address, crossing.from)
    .map((address) => samePlace({address}, crossing))
    .find((found) => found !== undefined);
  // No anchor: the notice that explains the landing is at the top of the page.
  return {address: parent?.address ?? '/', isParent: true};
}

function samePlace(place: Place, {from, to, isToOlder}: Crossing): Place | undefined {
  const moved = to.moved[place.address];
  const later = moved ? [{...place, ...moved}] : [];
  const earlier = formerPlaces(place, from);
  const candidates = isToOlder ? [place, ...earlier, ...later] : [place, ...later, ...earlier];
  return candidates.find(({address}) => address in to.pages);
}

/** The old pages that lead to a place, likeliest first: several may have been merged into it. */
function formerPlaces({address, anchor}: Place, {moved}: AddressBook): Place[] {
  const lastPart = (path: string) => path.split('/').at(-2);
  return Object.entries(moved)
    .filter(([, now]) => now.address === address)
    .map(([old, now]) => {
      const isThisSection = anchor !== undefined && now.anchor === anchor;
      const isWholePage = now.anchor === undefined;
      const signs = [isThisSection, isWholePage, lastPart(old) === lastPart(address)];
      const place = {address: old, anchor: isThisSection ? undefined : anchor};
      return {place, likelihood: signs.reduce((sum, sign) => 2 * sum + Number(sign), 0)};
    })
    .sort((a, b) => b.likelihood - a.likelihood)
    .map(({place}) => place);
}

/** Nearest first: up the navigation, and by folder for a page that is not in it. */
function ancestorsOf(address: string, {pages}: AddressBook): string[] {
  const trail = new Set([address]);
  for (const step of trail) trail.add(pages[step] ?? step.replace(/[^/]+\/*$/, ''));
  return [...trail].slice(1);
}
