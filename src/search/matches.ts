import type {Language} from './language.ts';
import type {Query} from './query.ts';
import {termFinder, type PairFilter} from './terms.ts';
import type {Word} from './words.ts';

export interface Match {
  word: Word;
  /** The positions of the query's words that it answers. */
  answers: number[];
  /** From 0 to 1: less for a guess. */
  weight: number;
  /** Whether it stands beside the same word as in the query. */
  isPaired: boolean;
}

/** Finds the words of a text that the query asks for, alone or together with their neighbours. */
export function matcherOf({clues}: Query, language: Language): (words: Word[]) => Match[] {
  const terms = new Set(clues.map(({term}) => term));
  const findTerms = termFinder(language, terms);
  const starts = new Set(Array.from(terms, (term) => term.slice(0, 2)));
  const mayBeWanted: PairFilter = ({text}) => text.length < 2 || starts.has(text.slice(0, 2));
  return (words) => {
    const matches = words.map((word): Match => ({word, answers: [], weight: 0, isPaired: false}));
    findTerms(words, mayBeWanted, (term, first, last) => {
      if (!terms.has(term)) return;
      for (const {kind, positions, weight} of clues.filter((clue) => clue.term === term)) {
        for (const match of matches.slice(first, last + 1)) {
          match.answers.push(...positions);
          match.weight = Math.max(match.weight, weight);
          match.isPaired ||= kind === 'pair' || kind === 'tied';
        }
      }
    });
    return matches.filter(({weight}) => weight > 0);
  };
}

/** How many of the query's words the matches answer. */
export function answeredBy(matches: Match[]): number {
  return new Set(matches.flatMap(({answers}) => answers)).size;
}
