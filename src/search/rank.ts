import type {PageEntry} from './format.ts';
import type {Language} from './language.ts';
import {answeredBy, matcherOf} from './matches.ts';
import type {Clue, Query} from './query.ts';
import {addAt, sum, type Relevance, type Scores} from './relevance.ts';
import {keywordsOf} from './words.ts';

const KIND_WEIGHTS: Record<Clue['kind'], number> = {
  word: 1,
  guess: 1,
  related: 1,
  pair: 0.7,
  tied: 1,
  name: 2,
};

/** Of a word and those related to it, the best on a page counts in full, and the others this much. */
const AGREEMENT = 0.2;
const BEST_SECTION_WEIGHT = 1.5;
const TITLE_FIT_BONUS = 1.2;
const LINK_BONUS = 0.1;

/** Only this many pages have their titles compared with the query. */
const FINALISTS = 30;

/** Beside the best score. Below this are the pages that have only a common word of the query. */
const NEGLIGIBLE = 0.03;

export interface Corpus {
  pages: PageEntry[];
  /** The number of each section's page. */
  pageOf: number[];
  language: Language;
  /** For those of the query's terms that the site has. */
  relevance: ReadonlyMap<string, Relevance>;
}

export interface Hit {
  number: number;
  page: PageEntry;
  score: number;
  /** The clue that answers each of the query's words best on this page, the strongest first. */
  reasons: () => Clue[];
}

/** A clue that the site has, and what its scores count for each of its words. */
interface Evidence extends Relevance {
  clue: Clue;
  share: number;
}

/** The pages that match, the best first. */
export function rank(query: Query, {pages, pageOf, language, relevance}: Corpus): Hit[] {
  const evidence = query.clues.flatMap((clue) => evidenceOf(clue, relevance) ?? []);
  const byWord = query.words.map((_, at) =>
    evidence.filter(({clue}) => clue.positions.includes(at)),
  );
  const inPages = byWord.map((each) => wordScores(each, 'pages'));
  const inSections = byWord.map((each) => wordScores(each, 'sections'));
  // A word that no page dwells on is an everyday word, however rare, and a page can do without it.
  const importance = inPages.map((scores) => Math.max(0, ...scores.values()));

  const bestSections: Scores = new Map();
  totalsOf(inSections, importance).forEach((score, section) => {
    const page = pageOf[section] ?? 0;
    bestSections.set(page, Math.max(bestSections.get(page) ?? 0, score));
  });
  const wholePages = totalsOf(inPages, importance);
  const hits = pages.flatMap((page, number) => {
    const score =
      (wholePages.get(number) ?? 0) + BEST_SECTION_WEIGHT * (bestSections.get(number) ?? 0);
    const standing = 1 + LINK_BONUS * Math.log1p(page.linkCount);
    const reasons = () => reasonsFor(number, byWord);
    return score > 0 ? {number, page, score: score * standing, reasons} : [];
  });

  const matchesIn = matcherOf(query, language);
  for (const hit of hits.sort(byScore).slice(0, FINALISTS)) {
    const words = keywordsOf(hit.page.title, language);
    const matches = matchesIn(words);
    // 1 if the title says all that the query does, and nothing else.
    const ofTitle = sum(matches.map(({weight}) => weight)) / (words.length || 1);
    hit.score *= 1 + (TITLE_FIT_BONUS * ofTitle * answeredBy(matches)) / query.words.length;
  }
  return hits.sort(byScore);
}

export function withoutNegligible(hits: Hit[]): Hit[] {
  return hits.filter(({score}) => score > NEGLIGIBLE * (hits[0]?.score ?? 0));
}

const byScore = (a: Hit, b: Hit) => b.score - a.score;

const isCombination = ({kind}: Clue) => kind === 'pair' || kind === 'tied' || kind === 'name';

function evidenceOf(clue: Clue, relevance: Corpus['relevance']): Evidence | undefined {
  const found = relevance.get(clue.term);
  if (!found) return undefined;
  const {kind, weight, positions, standsFor = ''} = clue;
  // "Buyer" says no more than the "customer" that it stands for, however rare it is.
  const rarity = Math.min(relevance.get(standsFor)?.rarity ?? Infinity, found.rarity);
  const damping = ((rarity + 0.5) / (found.rarity + 0.5)) ** 0.7;
  // What stands for several words is worth more than one, and less than all of them.
  const sharers = kind === 'related' ? Math.sqrt(positions.length) : positions.length;
  return {...found, clue, share: (KIND_WEIGHTS[kind] * weight * damping) / sharers};
}

/** What each page or section scores for one of the query's words. */
function wordScores(evidence: Evidence[], level: 'pages' | 'sections'): Scores {
  const [totals, bests] = [new Map<number, number>(), new Map<number, number>()];
  for (const {clue, share, [level]: scores} of evidence) {
    // Guesses exclude each other.
    const part = isCombination(clue) ? 1 : clue.kind === 'guess' ? 0 : AGREEMENT;
    scores.forEach((score, at) => {
      if (part > 0) addAt(totals, at, part * share * score);
      if (part < 1) bests.set(at, Math.max(bests.get(at) ?? 0, (1 - part) * share * score));
    });
  }
  bests.forEach((best, at) => addAt(totals, at, best));
  return totals;
}

/** The words' scores together, less the share of the words that are missing. */
function totalsOf(byWord: Scores[], importance: number[]): Scores {
  const [totals, found] = [new Map<number, number>(), new Map<number, number>()];
  for (const [word, scores] of byWord.entries()) {
    const share = (importance[word] ?? 0) / sum(importance);
    scores.forEach((score, at) => {
      addAt(totals, at, score);
      addAt(found, at, share);
    });
  }
  found.forEach((share, at) => totals.set(at, share * (totals.get(at) ?? 0)));
  return totals;
}

function reasonsFor(page: number, byWord: Evidence[][]): Clue[] {
  const strengthOf = ({share, pages}: Evidence) => share * (pages.get(page) ?? 0);
  const strongestFirst = (all: Evidence[]) => all.sort((a, b) => strengthOf(b) - strengthOf(a));
  const best = byWord.flatMap((each) =>
    strongestFirst(each.filter((one) => !isCombination(one.clue) && strengthOf(one) > 0)).slice(
      0,
      1,
    ),
  );
  return strongestFirst([...new Set(best)]).map(({clue}) => clue);
}
