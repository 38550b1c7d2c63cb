import SearchableMap from 'minisearch/SearchableMap';

/** A word that the reader may have meant, and how likely that is beside the likeliest: 0 to 1. */
export type Guess = [word: string, weight: number];

const MOST_GUESSES = 6;

/** The vocabulary as the catalogue holds it, from how much each word is used. */
export function packVocabulary(uses: ReadonlyMap<string, number>): string[] {
  const levels: (string[] | undefined)[] = [];
  for (const [word, count] of uses) {
    if (/^\p{L}.{1,29}$/u.test(word)) (levels[Math.floor(Math.log2(count))] ??= []).push(word);
  }
  return Array.from(levels, (words = []) => words.sort().join(' '));
}

/** The site's words, with which to finish and to correct the reader's. */
export class Vocabulary {
  private readonly levels = new SearchableMap<number>();

  constructor(packed: string[]) {
    for (const [level, line] of packed.entries()) {
      for (const word of line.match(/\S+/g) ?? []) this.levels.set(word, level);
    }
  }

  /** 0 for a word that is used once, and 1 more for each doubling. */
  levelOf(word: string): number | undefined {
    return this.levels.get(word);
  }

  completionsOf(start: string): Guess[] {
    return likeliest([...this.levels.atPrefix(start)].filter(([word]) => word !== start));
  }

  /** The nearest words: one slip away, or two for a long word. */
  correctionsOf(typed: string): Guess[] {
    if (typed.length < 4) return [];
    const near = [...this.levels.fuzzyGet(typed, 2)].map(([word, [level, edits]]) => ({
      word,
      level,
      slips: edits === 2 && isSwap(typed, word) ? 1 : edits,
    }));
    const within = (most: number) => near.filter(({slips}) => slips > 0 && slips <= most);
    const nearest = within(1).length > 0 || typed.length < 7 ? within(1) : within(2);
    return likeliest(nearest.map(({word, level}) => [word, level]));
  }
}

function likeliest(words: [word: string, level: number][]): Guess[] {
  const commonest = words.sort(([, a], [, b]) => b - a).slice(0, MOST_GUESSES);
  const top = commonest[0]?.[1] ?? 0;
  return commonest.map(([word, level]) => [word, (level + 2) / (top + 2)]);
}

/** Whether two neighbouring letters changed places. */
function isSwap(typed: string, word: string): boolean {
  const at = typed.split('').findIndex((letter, index) => letter !== word[index]);
  return (
    word === typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2)
  );
}
