import type MiniSearch from 'minisearch';
import type {Field, PageEntry} from './format.ts';
import type {Language} from './language.ts';
import {answeredBy, matchesIn} from './matches.ts';
import type {Alternatives, Reading} from './query.ts';
import {keywordsOf} from './words.ts';

/** MiniSearch weighs a term by its rarity in each field, which favours the short ones already. */
const FIELD_WEIGHTS: Record<Field, number> = {
  title: 1,
  headings: 1,
  lead: 0.8,
  address: 0.7,
  links: 0.5,
  place: 0.4,
  body: 2.5,
};

/** A low `b` forgives length: a reference page is long because it answers much. */
const BM25 = {k: 2, b: 0.2, d: 0.3};

const PAIR_WEIGHT = 0.7;
const TIED_PAIR_WEIGHT = 1;
const SPELLED_OUT_WEIGHT = 0.6;
const TITLE_FIT_BONUS = 0.7;
const LINK_BONUS = 0.05;

/** Beside the best score. Below this are the pages that have only a common word of the query. */
const NEGLIGIBLE = 0.01;

export interface Corpus {
  index: MiniSearch;
  pages: PageEntry[];
  language: Language;
}

export interface Hit {
  number: number;
  page: PageEntry;
  score: number;
}

/** By the page's number. */
type Scores = Map<number, number>;

/** The pages that match, in one area or in all, the best first. */
export function rank(readings: Reading[], corpus: Corpus, area?: string): Hit[] {
  const totals: Scores = new Map();
  for (const [position, reading] of readings.entries()) {
    const scores = scoresOf(reading, corpus);
    const scale = (position === 0 ? 1 : SPELLED_OUT_WEIGHT) / Math.max(...scores.values());
    for (const [page, score] of scores) totals.set(page, (totals.get(page) ?? 0) + score * scale);
  }
  const hits = corpus.pages
    .map((page, number) => ({number, page, score: totals.get(number) ?? 0}))
    .filter(({page}) => area === undefined || page.area === area)
    .sort((a, b) => b.score - a.score);
  return hits.filter(({score}) => score > NEGLIGIBLE * (hits[0]?.score ?? 0));
}

function scoresOf(reading: Reading, {index, pages, language}: Corpus): Scores {
  const words = reading.map(({terms, pairTerms, isTied}) => {
    const alone = lookUp(terms, index, 1);
    const paired = lookUp(pairTerms, index, isTied ? TIED_PAIR_WEIGHT : PAIR_WEIGHT);
    return {alone, paired, rarity: Math.log(1 + pages.length / (alone.size || pages.length))};
  });
  const wholeRarity = sum(words.map(({rarity}) => rarity));

  const scores: Scores = new Map();
  for (const [page, {title, linkCount}] of pages.entries()) {
    const found = words.filter(
      ({alone, paired}, at) =>
        alone.has(page) || paired.has(page) || words[at + 1]?.paired.has(page),
    );
    if (found.length === 0) continue;
    const relevance = sum(
      found.map(({alone, paired}) => (alone.get(page) ?? 0) + (paired.get(page) ?? 0)),
    );
    const coverage = sum(found.map(({rarity}) => rarity)) / wholeRarity;
    const titleFit = 1 + TITLE_FIT_BONUS * fitOf(title, reading, language);
    const standing = 1 + LINK_BONUS * Math.log1p(linkCount);
    scores.set(page, relevance * coverage ** 2 * titleFit * standing);
  }
  return scores;
}

/** Each page's BM25 score for the alternative that suits it best. */
function lookUp(alternatives: Alternatives, index: MiniSearch, scale: number): Scores {
  const scores: Scores = new Map();
  const options = {boost: FIELD_WEIGHTS, bm25: BM25, tokenize: (term: string) => [term]};
  for (const [term, weight] of alternatives) {
    for (const {id, score} of index.search(term, options)) {
      const page = id as number;
      scores.set(page, Math.max(scores.get(page) ?? 0, scale * weight * score));
    }
  }
  return scores;
}

/** 1 if the title says all that the query does, and nothing else. */
function fitOf(title: string, reading: Reading, language: Language): number {
  const words = keywordsOf(title, language);
  const matches = matchesIn(words, reading, language);
  const ofTitle = sum(matches.map(({weight}) => weight)) / (words.length || 1);
  return (ofTitle * answeredBy(matches)) / reading.length;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
