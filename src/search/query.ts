import type {Language} from './language.ts';
import type {Guess, Vocabulary} from './vocabulary.ts';
import {isUnspaced, keywordsOf, pairTerm, type Word} from './words.ts';

/** The terms that can stand for a word or a pair, each with a weight from 0 to 1. */
export type Alternatives = ReadonlyMap<string, number>;

export interface QueryWord {
  /** Empty if the word means something only beside its neighbour. */
  terms: Alternatives;
  /** For this word and the one before it; empty for the first. */
  pairTerms: Alternatives;
  isTied: boolean;
}

/** One way to understand a query. */
export type Reading = QueryWord[];

export interface Lexicon {
  language: Language;
  vocabulary: Vocabulary;
  abbreviations: ReadonlyMap<string, string>;
}

/** Bounds the downloads for a pasted paragraph. */
const MOST_WORDS = 16;

/** A word this rare may be a slip that an author made too. */
const RARE_LEVEL = 2;

/** For a guess about a word that makes sense as it is. */
const DOUBT = 0.3;

/** The query as it was typed and then, if it has abbreviations, with those spelled out. */
export function readingsOf(query: string, lexicon: Lexicon): Reading[] {
  const {language, abbreviations} = lexicon;
  const words = keywordsOf(query, language).slice(0, MOST_WORDS);
  if (words.length === 0) return [];

  const needsNeighbour = (word: Word) => isFragment(word, words);
  const isUnfinished = words.at(-1)?.end === query.length;
  const typed = readingOf(words, lexicon, {isUnfinished, needsNeighbour});

  const longForms = words.map(({text}) => {
    const long = abbreviations.get(text) ?? abbreviations.get(text.replace(/s$/, ''));
    return long === undefined ? undefined : keywordsOf(long, language);
  });
  if (!longForms.some(Boolean)) return [typed];
  // "MTO" stands for "make to order", not for any page about orders.
  const isInPhrase = (word: Word) =>
    longForms.some((long = []) => long.length > 1 && long.includes(word));
  const spelledOut = words.flatMap((word, index) => longForms[index] ?? word);
  return [typed, readingOf(spelledOut, lexicon, {isUnfinished: false, needsNeighbour: isInPhrase})];
}

export function termsIn(readings: Reading[]): Set<string> {
  return new Set(
    readings.flat().flatMap((word) => [...word.terms.keys(), ...word.pairTerms.keys()]),
  );
}

/** The `t` of `t-if`, the dashes of an option, or one of several Chinese characters. */
function isFragment(word: Word, words: Word[]): boolean {
  const at = words.indexOf(word);
  const [previous, next] = [words[at - 1], words[at + 1]];
  const tied = [word.isTied && previous, next?.isTied && next];
  if (isUnspaced(word.text)) return tied.some((other) => other && isUnspaced(other.text));
  return /^([a-z]|--|_)$/.test(word.text) && Boolean(next?.isTied);
}

function readingOf(
  words: Word[],
  {language, vocabulary}: Lexicon,
  {isUnfinished, needsNeighbour}: {isUnfinished: boolean; needsNeighbour: (word: Word) => boolean},
): Reading {
  const guesses = words.map((word, index): Guess[] =>
    needsNeighbour(word)
      ? [[word.text, 1]]
      : guessesFor(word.text, vocabulary, isUnfinished && index === words.length - 1),
  );
  return words.map((word, index) => {
    const [before = [], own = []] = [guesses[index - 1], guesses[index]];
    const pairs = before.flatMap(([first, firstWeight]) =>
      own.map(([second, weight]): Guess => [
        pairTerm(first, second, language),
        firstWeight * weight,
      ]),
    );
    const stems = own.map(([text, weight]): Guess => [language.stem(text), weight]);
    const terms = alternativesOf(needsNeighbour(word) ? [] : stems);
    return {terms, pairTerms: alternativesOf(pairs), isTied: word.isTied};
  });
}

function guessesFor(word: string, vocabulary: Vocabulary, isBeingTyped: boolean): Guess[] {
  const level = vocabulary.levelOf(word);
  const isRare = (level ?? 0) <= RARE_LEVEL;
  const completions = isBeingTyped || level === undefined ? vocabulary.completionsOf(word) : [];
  const corrections = isRare && completions.length === 0 ? vocabulary.correctionsOf(word) : [];
  const trust = level === undefined ? 1 : DOUBT;
  const guesses = [...completions, ...corrections];
  return [[word, 1], ...guesses.map(([guess, weight]): Guess => [guess, weight * trust])];
}

/** Of two guesses with one term, the likelier counts. */
function alternativesOf(guesses: Guess[]): Alternatives {
  return new Map(guesses.sort(([, a], [, b]) => a - b));
}
