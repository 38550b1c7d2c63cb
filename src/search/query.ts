import {inAmerican, VAGUE_WORDS} from './english.ts';
import type {Language} from './language.ts';
import {nameTerm, pairTerm, phraseTerm} from './terms.ts';
import type {Lead, Thesaurus} from './thesaurus.ts';
import type {Guess, Vocabulary} from './vocabulary.ts';
import {isUnspaced, keywordsOf, type Word} from './words.ts';

/** A term to look for, and what finding it would mean. */
export interface Clue {
  term: string;
  kind: 'word' | 'guess' | 'related' | 'pair' | 'tied' | 'name';
  /** The query's words that it answers. */
  positions: number[];
  /** From 0 to 1. */
  weight: number;
  /** The words for it, if the reader would not know them for their own. */
  instead?: string;
  /** If it is related to one word: that word's term. */
  standsFor?: string;
}

export interface Query {
  /** The keywords, as they were typed. */
  words: string[];
  clues: Clue[];
}

export interface Lexicon {
  language: Language;
  vocabulary: Vocabulary;
  thesaurus: Thesaurus;
}

const WEIGHTS = {
  vagueWord: 0.5,
  sameRoot: 0.6,
  /** A completion or a correction of a word that makes sense as it is. */
  doubtfulGuess: 0.3,
  related: 0.7,
  /** The reader who types one of the site's common words probably means it. */
  relatedToCommonWord: 0.5,
  scatteredPhrase: 0.8,
  phraseBySynonym: 0.7,
  /** "Search" may be the name of a method, but is more often just a word. */
  plainName: 0.15,
};

/** Bounds the downloads for a pasted paragraph. */
const MOST_WORDS = 16;

/** A word this rare may be a slip that an author made too. */
const RARE_LEVEL = 2;
const COMMON_LEVEL = 7;

/** A name with a dot, an underscore or a capital inside, or with a bracket after it. */
const CODE_NAME = /(?<![\w.])(?=[\w.]*(?:_|[a-z][.A-Z]\w|\())\w+(?:\.\w+)*/g;

export function queryOf(text: string, lexicon: Lexicon): Query {
  const {language, vocabulary, thesaurus} = lexicon;
  const words = keywordsOf(text, language).slice(0, MOST_WORDS);
  const guesses = words.map((word): Guess[] =>
    isFragment(word, words) ? [] : guessesFor(word.text, lexicon, word.end === text.length),
  );
  const likeliest = guesses.map((each, at) => [
    words[at]?.text ?? '',
    ...each.flatMap(([guess, weight]) => (weight === 1 ? guess : [])),
  ]);
  const related = thesaurus.leadsFrom(text, likeliest).map((lead): Clue => {
    const {phrase, positions} = lead;
    const alone = positions.length === 1 ? words[positions[0] ?? 0]?.text : undefined;
    return {
      term: phraseTerm(phrase, language),
      kind: 'related',
      positions: positions.toSorted((a, b) => a - b),
      weight: weightOf(lead, alone, vocabulary),
      instead: phrase,
      standsFor: alone && language.stem(alone),
    };
  });
  const clues = [
    ...words.flatMap((word, at) => wordClues(word.text, at, guesses[at] ?? [], language)),
    ...pairClues(words, guesses, related, language),
    ...nameClues(text, words),
    ...related,
  ];
  return {words: words.map(({start, end}) => text.slice(start, end)), clues: distinct(clues)};
}

/** The `t` of `t-if`, the dashes of an option, or one of several Chinese characters. */
function isFragment(word: Word, words: Word[]): boolean {
  const at = words.indexOf(word);
  const [previous, next] = [words[at - 1], words[at + 1]];
  const tied = [word.isTied && previous, next?.isTied && next];
  if (isUnspaced(word.text)) return tied.some((other) => other && isUnspaced(other.text));
  return /^([a-z]|--|_)$/.test(word.text) && Boolean(next?.isTied);
}

/** The word itself, and the others that the reader may have meant by it. */
function guessesFor(word: string, {vocabulary, language}: Lexicon, isBeingTyped: boolean): Guess[] {
  const levels = [word, inAmerican(word)].flatMap((each) => vocabulary.levelOf(each) ?? []);
  const isKnown = levels.length > 0;
  const isRare = levels.every((level) => level <= RARE_LEVEL);
  const completions = isBeingTyped || !isKnown ? vocabulary.completionsOf(word) : [];
  const corrections = isRare && completions.length === 0 ? vocabulary.correctionsOf(word) : [];
  const trust = isKnown ? WEIGHTS.doubtfulGuess : 1;
  return [
    [word, 1],
    ...[...completions, ...corrections].map(([guess, weight]): Guess => [guess, weight * trust]),
    ...vocabulary.familyOf(word, language.root).map((other): Guess => [other, WEIGHTS.sameRoot]),
  ];
}

function weightOf(lead: Lead, alone: string | undefined, vocabulary: Vocabulary): number {
  const {positions, senseCount, isBySynonym} = lead;
  const isCommon = alone !== undefined && (vocabulary.levelOf(alone) ?? 0) >= COMMON_LEVEL;
  const isInOrder = positions.every((position, at) => position === (positions[0] ?? 0) + at);
  return (
    ((isCommon ? WEIGHTS.relatedToCommonWord : WEIGHTS.related) *
      precisionOf(alone) *
      (isInOrder ? 1 : WEIGHTS.scatteredPhrase) *
      (isBySynonym ? WEIGHTS.phraseBySynonym : 1)) /
    senseCount ** 0.7
  );
}

const precisionOf = (word = '') => (VAGUE_WORDS.has(word) ? WEIGHTS.vagueWord : 1);

function wordClues(word: string, at: number, guesses: Guess[], {stem, root}: Language): Clue[] {
  return guesses.map(([guess, weight]) => ({
    term: stem(guess),
    kind: guess === word ? 'word' : 'guess',
    positions: [at],
    weight: weight * precisionOf(word),
    instead: guess.startsWith(word) || root(guess) === root(word) ? undefined : guess,
  }));
}

/** For "supplier bill", also "vendor bill". */
function pairClues(words: Word[], guesses: Guess[][], related: Clue[], language: Language): Clue[] {
  const choices = words.map(({text}, at): Guess[] => [
    [text, 1],
    ...(guesses[at] ?? []),
    ...related
      .filter(
        ({positions, instead = ''}) => positions.join() === `${at}` && /^[a-z\d]+$/.test(instead),
      )
      .map(({instead = '', weight}): Guess => [instead, weight]),
  ]);
  return words.flatMap(({isTied}, at) =>
    (choices[at - 1] ?? []).flatMap(([first, firstWeight]) =>
      (choices[at] ?? []).map(([second, weight]): Clue => ({
        term: pairTerm(first, second, language),
        kind: isTied ? 'tied' : 'pair',
        positions: [at - 1, at],
        weight: firstWeight * weight,
      })),
    ),
  );
}

function nameClues(text: string, words: Word[]): Clue[] {
  const [only, ...others] = words;
  if (only && others.length === 0 && !text.match(CODE_NAME))
    return [{term: nameTerm(only.text), kind: 'name', positions: [0], weight: WEIGHTS.plainName}];
  return Array.from(text.matchAll(CODE_NAME), ({0: name, index}): Clue => {
    const isInName = ({start}: Word) => start >= index && start < index + name.length;
    const positions = words.flatMap((word, at) => (isInName(word) ? at : []));
    return {term: nameTerm(name), kind: 'name', positions, weight: 1};
  }).filter(({positions}) => positions.length > 0);
}

/** Of two clues with one term for the same words, the likelier counts, or else the first. */
function distinct(clues: Clue[]): Clue[] {
  const keyOf = ({positions, term}: Clue) => `${positions.join()} ${term}`;
  const likeliestLast = clues.toReversed().sort((a, b) => a.weight - b.weight);
  return [...new Map(likeliestLast.map((clue) => [keyOf(clue), clue])).values()];
}
