import {distance} from 'fastest-levenshtein';

export interface KnownPage {
  /** Its path under docs/, such as `applications/sales`. */
  id: string;
  title: string;
}

/** Below this, two words are different words rather than one with a slip in it. */
const SAME_WORD = 0.7;
const LEAST_SCORE = 0.3;
/** A page's own name says more than its folders, which change when it is moved. */
const NAME_WEIGHT = 0.65;
const MOST_WORDS = 24;

/** The words of an address's last part, which is what the reader was after. */
export function wantedWords(address: string): string[] {
  return wordsOf(partsOf(address).at(-1) ?? '');
}

/** The pages that are most like an address which leads nowhere, best first. */
export function nearestPages<Page extends KnownPage>(
  address: string,
  pages: Page[],
  limit = 5,
): Page[] {
  const name = wantedWords(address);
  const path = wordsOf(partsOf(address).join(' '));
  const scored = pages.map((page) => {
    const names = [page.id.slice(page.id.lastIndexOf('/') + 1), page.title];
    const byName = Math.max(...names.map((text) => overlap(name, wordsOf(text))));
    const byPath = overlap(path, wordsOf(page.id));
    return {page, score: NAME_WEIGHT * byName + (1 - NAME_WEIGHT) * byPath};
  });
  scored.sort((a, b) => b.score - a.score);
  const least = Math.max(LEAST_SCORE, (scored[0]?.score ?? 0) / 2);
  const alike = scored.filter(({score}) => score >= least).map(({page}) => page);
  // A page that is gone may have been merged into the one above it.
  const above = pages.filter(({id}) => decoded(address).startsWith(`${id}/`));
  const parent = above.sort((a, b) => b.id.length - a.id.length).slice(0, 1);
  return [...new Set([...alike, ...parent])].slice(0, limit);
}

function partsOf(address: string): string[] {
  const path = address.replace(/(\/index)?\.(html?|mdx?|rst)\/?$/i, '');
  return decoded(path).split('/').filter(Boolean);
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path; // A bare "%" stands for itself.
  }
}

function wordsOf(text: string): string[] {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).slice(-MOST_WORDS);
}

/** From 0 to 1: the share of the words, on both sides, that have a match on the other. */
function overlap(ours: string[], theirs: string[]): number {
  const matched = (words: string[], others: string[]) =>
    words.reduce(
      (sum, word) => sum + Math.max(0, ...others.map((other) => likeness(word, other))),
      0,
    );
  return (matched(ours, theirs) + matched(theirs, ours)) / (ours.length + theirs.length || 1);
}

function likeness(a: string, b: string): number {
  const edits = distance(a, b);
  const share = 1 - edits / Math.max(a.length, b.length);
  // Two letters in each other's place count as two edits, which is a lot for a short word.
  const isSwap = edits === 2 && Array.from(a).sort().join() === Array.from(b).sort().join();
  return share >= SAME_WORD ? share : isSwap ? SAME_WORD : 0;
}
