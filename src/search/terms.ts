// The index has four kinds of term: a word's stem, a pair of neighbours, a phrase that the
// thesaurus leads to, and the name of something in code.
import type {Language} from './language.ts';
import {keywordsOf, type Word} from './words.ts';

/**
 * The term for two neighbours. It is also the term of the two written as one word, so that
 * "live chat", "live-chat" and "LiveChat" find each other.
 */
export function pairTerm(first: string, second: string, {stem}: Language): string {
  return stem(first + second);
}

/** For a phrase of one word, its stem. */
export function phraseTerm(phrase: string, language: Language): string {
  return keywordsOf(phrase, language)
    .map(({text}) => language.stem(text))
    .join(' ');
}

export function nameTerm(name: string): string {
  return `${name.toLowerCase()}()`;
}

/** `api.depends` and `depends` are also names for `odoo.api.depends`. */
export function nameTermsOf(names: string[] = []): string[] {
  const endings = names.flatMap((name) =>
    name.split('.').map((_, at, parts) => parts.slice(at).join('.')),
  );
  return Array.from(new Set(endings), nameTerm);
}

/** Hears of a term, and of the words from `first` to `last` that make it. */
type Listener = (term: string, first: number, last: number) => void;

/** Whether the pair of these neighbours is wanted. */
export type PairFilter = (first: Word, second: Word) => boolean;

export type TermFinder = (words: Word[], isWanted: PairFilter, found: Listener) => void;

/** Finds each word, the pairs that are wanted, and these phrases. */
export function termFinder(language: Language, phraseTerms: Iterable<string>): TermFinder {
  const phrasesByStart = new Map<string, {term: string; stems: string[]}[]>();
  for (const term of new Set(phraseTerms)) {
    const stems = term.split(' ');
    const [start = ''] = stems;
    if (stems.length > 1)
      phrasesByStart.set(start, [...(phrasesByStart.get(start) ?? []), {term, stems}]);
  }
  return (words, isWanted, found) => {
    const stems = words.map(({text}) => language.stem(text));
    let previous: Word | undefined;
    words.forEach((word, at) => {
      const stem = stems[at] ?? '';
      found(stem, at, at);
      if (previous && isWanted(previous, word))
        found(pairTerm(previous.text, word.text, language), at - 1, at);
      phrasesByStart.get(stem)?.forEach((phrase) => {
        if (phrase.stems.every((wanted, step) => stems[at + step] === wanted))
          found(phrase.term, at, at + phrase.stems.length - 1);
      });
      previous = word;
    });
  };
}
