import type {Language} from './language.ts';
import type {Reading} from './query.ts';
import {pairTerm, type Word} from './words.ts';

export interface Match {
  word: Word;
  /** The positions of the query's words that it answers. */
  answers: number[];
  /** From 0 to 1: less for a guess. */
  weight: number;
  /** Whether it stands beside the same word as in the query. */
  isPaired: boolean;
}

/** The words of a text that the query asks for, alone or together with a neighbour. */
export function matchesIn(words: Word[], reading: Reading, language: Language): Match[] {
  const pairAt = (index: number) => {
    const [first, second] = [words[index - 1], words[index]];
    return first && second ? pairTerm(first.text, second.text, language) : [];
  };
  return words.flatMap((word, index) => {
    const terms = [language.stem(word.text), pairAt(index), pairAt(index + 1)].flat();
    const match: Match = {word, answers: [], weight: 0, isPaired: false};
    for (const [position, wanted] of reading.entries()) {
      for (const term of terms) {
        const [alone = 0, paired = 0] = [wanted.terms.get(term), wanted.pairTerms.get(term)];
        if (alone) match.answers.push(position);
        if (paired) match.answers.push(position - 1, position);
        match.weight = Math.max(match.weight, alone, paired);
        match.isPaired ||= paired > 0;
      }
    }
    return match.weight > 0 ? match : [];
  });
}

/** How many of the query's words the matches answer. */
export function answeredBy(matches: Match[]): number {
  return new Set(matches.flatMap(({answers}) => answers)).size;
}
