import path from 'node:path';
import {idOf} from '../../content/addresses.ts';
import {parseRedirects, resolveRedirects, type Destination} from '../../content/redirects.ts';
import {isPage, isSame, type Tree, type Version} from './version.ts';

/** How alike two pages must be to count as one: with a redirect between them, and without. */
const ALIKE = {redirected: 0.15, otherwise: 0.5};

export const isRedirectFile = (name: string) => /^redirects\/[^/]+\.txt$/.test(name);

/** Where a tree's redirect rules lead, among its pages, by the id of each page that is gone. */
export function destinationsIn(tree: Tree): Map<string, Destination & {file: string}> {
  const pages = new Map([...tree.keys()].filter(isPage).map((name) => [idOf(name), name]));
  const rules = [...tree]
    .filter(([name]) => isRedirectFile(name))
    .flatMap(([name, {text = ''}]) => parseRedirects(text, name).rules);
  const destinations = [...resolveRedirects(rules, new Set(pages.keys()))];
  return new Map(destinations.map(([from, to]) => [from, {...to, file: pages.get(to.page) ?? ''}]));
}

/** Where a file goes if it keeps to the nearest page above it, given each page's new path. */
export function withItsPage(name: string, placeOf: (page: string) => string | undefined): string {
  let folder = path.posix.dirname(name);
  for (; folder.includes('/'); folder = path.posix.dirname(folder)) {
    const place = placeOf(`${folder}.mdx`);
    if (place !== undefined) return `docs/${idOf(place)}${name.slice(folder.length)}`;
  }
  return name;
}

/** The name that each file of `before` has in `after`. A file that was deleted has none. */
export function findAgain(before: Tree, after: Tree): Map<string, string> {
  const found = new Map<string, string>();
  const taken = new Set<string>();
  const pair = (old: string, name: string | undefined) => {
    if (name === undefined || found.has(old) || taken.has(name)) return;
    found.set(old, name);
    taken.add(name);
  };
  for (const [old, version] of before) {
    const now = after.get(old);
    // A page can move and leave its name to another.
    if (now && (!isPage(old) || (likeness(version, now) ?? 1) >= ALIKE.otherwise)) pair(old, old);
  }
  const lost = [...before].filter(([old]) => old.startsWith('docs/') && !found.has(old));
  if (lost.length === 0) return found;
  const fresh: Tree = new Map([...after].filter(([name]) => !taken.has(name)));

  for (const {old, name} of likelyPages(lost, fresh, destinationsIn(after))) pair(old, name);
  for (const [old] of lost) if (after.has(old)) pair(old, old);

  const lostFiles = lost.filter(([old]) => !isPage(old));
  for (const [old] of lostFiles) {
    const name = withItsPage(old, (page) => found.get(page));
    if (fresh.has(name)) pair(old, name);
  }
  for (const [old, version] of lostFiles) {
    if (found.has(old)) continue;
    const isTwin = ([name, other]: [string, Version]) =>
      !taken.has(name) && isNamesake(name, old) && isSame(version, other);
    pair(old, [...fresh].find(isTwin)?.[0]);
  }
  return found;
}

/** The pairs of pages that may be one, likeliest first. */
function likelyPages(
  lost: [string, Version][],
  fresh: Tree,
  destinations: ReturnType<typeof destinationsIn>,
) {
  const pages = [...fresh]
    .filter(([name]) => isPage(name))
    .map(([name, version]) => ({name, version, title: titleOf(version)}));
  const pairs = lost
    .filter(([old]) => isPage(old))
    .flatMap(([old, was]) => {
      const [title, destination] = [titleOf(was), destinations.get(idOf(old))?.file];
      return pages.flatMap(({name, version, title: newTitle}) => {
        const isRedirected = name === destination;
        const isNamedAlike = isNamesake(idOf(name), idOf(old)) || (title && title === newTitle);
        if (!isRedirected && !isNamedAlike && !isSame(was, version)) return [];
        const score = likeness(was, version) ?? (isRedirected ? ALIKE.redirected : 0);
        if (score < (isRedirected ? ALIKE.redirected : ALIKE.otherwise)) return [];
        return {old, name, score: score + Number(isRedirected)};
      });
    });
  return pairs.sort((a, b) => b.score - a.score);
}

const isNamesake = (a: string, b: string) => path.posix.basename(a) === path.posix.basename(b);

const titleOf = ({text = ''}: Version) => /^# .*/m.exec(text)?.[0];

/** From 0 to 1: how many pairs of words two texts share. Unknown if a text is. */
function likeness(a: Version, b: Version): number | undefined {
  if (isSame(a, b)) return 1;
  if (a.text === undefined || b.text === undefined) return undefined;
  const [ofA, ofB] = [wordPairs(a.text), wordPairs(b.text)];
  const shared = [...ofA].filter((words) => ofB.has(words)).length;
  return (2 * shared) / Math.max(1, ofA.size + ofB.size);
}

function wordPairs(text: string): Set<string> {
  const words = text.match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.map((word, index) => `${words[index - 1] ?? ''} ${word}`));
}
