import {inAmerican} from './english.ts';
import type {Relation} from './format.ts';
import type {Language} from './language.ts';
import {phraseTerm} from './terms.ts';
import {keywordsOf, wordsOf} from './words.ts';

export interface ParsedThesaurus {
  relations: Relation[];
  faults: {line: number; message: string}[];
}

/** Reads lines of phrases that mean the same, `a, b, c`, and that lead one way, `a, b => c, d`. */
export function parseThesaurus(text: string): ParsedThesaurus {
  const parsed: ParsedThesaurus = {relations: [], faults: []};
  for (const [index, line] of text.split('\n').entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const sides = line.split('=>').map(phrasesIn);
    const [typed = [], meant = typed] = sides;
    const message = faultOf(sides);
    if (message) parsed.faults.push({line: index + 1, message});
    else parsed.relations.push([typed, meant]);
  }
  return parsed;
}

function phrasesIn(side: string): string[] {
  return side
    .split(/[,，、]/)
    .map((phrase) => phrase.trim())
    .filter((phrase) => wordsOf(phrase).length > 0);
}

function faultOf(sides: string[][]): string | undefined {
  if (sides.length > 2) return 'the line has more than one "=>"; give each its own line';
  if (sides.flat().length < 2 || sides.some((side) => side.length === 0))
    return 'the line relates nothing; write "a, b" for words that mean the same, or "a => b" for a word that leads to another';
  return undefined;
}

/** A phrase that readers type. */
interface Entry {
  words: string[];
  stems: string[];
  /** The stop word of "log in", without which it would be just "log". */
  particles: string[];
  /** For each line that has the phrase, what it leads to. */
  senses: string[][];
}

/** A phrase that the query's words at these positions lead to. */
export interface Lead {
  phrase: string;
  positions: number[];
  /** How many meanings the words have. */
  senseCount: number;
  /** Whether it took a synonym for one of the words. */
  isBySynonym?: boolean;
}

export class Thesaurus {
  private readonly entries = new Map<string, Entry>();

  constructor(
    relations: Relation[],
    private readonly language: Language,
  ) {
    for (const [phrases, meant] of relations) {
      for (const phrase of phrases) {
        const words = keywordsOf(phrase, language).map(({text}) => text);
        const particles = words.length > 1 ? [] : this.stopWordsIn(phrase);
        const key = [...words, ...particles].join(' ');
        const entry = this.entries.get(key) ?? {
          words,
          stems: words.map(language.stem),
          particles,
          senses: [],
        };
        if (!entry.senses.includes(meant)) entry.senses.push(meant);
        this.entries.set(key, entry);
      }
    }
  }

  /** `guesses` holds what each of the query's keywords may be. A phrase's words count in any order. */
  leadsFrom(query: string, guesses: string[][]): Lead[] {
    const stopWords = this.stopWordsIn(query);
    const direct = this.leadsAmong(guesses, stopWords);
    // Since a client is a customer, "client owes" is "customer owes".
    const synonyms = guesses.map((own, at) => [
      ...own,
      ...direct.flatMap(({phrase, positions}) => (positions.join() === `${at}` ? phrase : [])),
    ]);
    const indirect = this.leadsAmong(synonyms, stopWords).filter(
      ({positions}) => positions.length > 1,
    );
    return [...direct, ...indirect.map((lead) => ({...lead, isBySynonym: true}))];
  }

  private leadsAmong(guesses: string[][], stopWords: string[]): Lead[] {
    const {stem} = this.language;
    const stems = new Set(guesses.flat().map(stem));
    const candidates = [...this.entries.values()].filter((entry) =>
      entry.stems.every((each) => stems.has(each)),
    );
    return candidates.flatMap(({words, particles, senses}) => {
      // With no other word to go by, "customs" is not "custom", nor "posting" "posted".
      const isFormOf = (typed: string, word: string) =>
        stem(typed) === stem(word) && (words.length > 1 || isInflectionOf(typed, word));
      const positions = words.map((word) =>
        guesses.findIndex((each) => each.some((typed) => isFormOf(typed, word))),
      );
      const isTyped =
        !positions.includes(-1) &&
        new Set(positions).size === positions.length &&
        particles.every((particle) => stopWords.includes(particle));
      if (!isTyped) return [];
      const ownTerm = words.map(stem).join(' ');
      return senses
        .flat()
        .filter((phrase) => phraseTerm(phrase, this.language) !== ownTerm)
        .map((phrase) => ({phrase, positions, senseCount: senses.length}));
    });
  }

  private stopWordsIn(text: string): string[] {
    return wordsOf(text)
      .map((word) => word.text)
      .filter((word) => this.language.stopWords.has(word));
  }
}

function isInflectionOf(typed: string, word: string): boolean {
  return inAmerican(typed).startsWith(inAmerican(word).replace(/[ey]$/, ''));
}
