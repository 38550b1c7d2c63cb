import SearchableMap from 'minisearch/SearchableMap';

/** A word that the reader may have meant, and how likely that is beside the likeliest: 0 to 1. */
export type Guess = [word: string, weight: number];

const MOST_GUESSES = 6;
const LONGEST_WORD = 30;
const CAPITAL_A = 65;

/** The vocabulary as the catalogue holds it, from how much each word is used. */
export function packVocabulary(uses: ReadonlyMap<string, number>): string[] {
  const levels: (string[] | undefined)[] = [];
  for (const [word, count] of uses) {
    if (/^\p{L}./u.test(word) && word.length <= LONGEST_WORD)
      (levels[Math.floor(Math.log2(count))] ??= []).push(word);
  }
  return Array.from(levels, (words = []) => words.sort().map(shortened).join(''));
}

/** Writes a capital for how much a word shares with the one before: `AstockFs` for "stock stocks". */
function shortened(word: string, at: number, words: string[]): string {
  const previous = words[at - 1] ?? '';
  let shared = 0;
  while (shared < 25 && shared < word.length && word[shared] === previous[shared]) shared += 1;
  return String.fromCharCode(CAPITAL_A + shared) + word.slice(shared);
}

/** The site's words, with which to finish and to correct the reader's. */
export class Vocabulary {
  private readonly levels = new SearchableMap<number>();

  constructor(packed: string[]) {
    for (const [level, line] of packed.entries()) {
      let word = '';
      for (const piece of line.match(/[A-Z][^A-Z]*/g) ?? []) {
        word = word.slice(0, piece.charCodeAt(0) - CAPITAL_A) + piece.slice(1);
        this.levels.set(word, level);
      }
    }
  }

  /** 0 for a word that is used once, and 1 more for each doubling. */
  levelOf(word: string): number | undefined {
    return this.levels.get(word);
  }

  completionsOf(start: string): Guess[] {
    return likeliest([...this.levels.atPrefix(start)].filter(([word]) => word !== start));
  }

  /** The other words with the same root. */
  familyOf(typed: string, rootOf: (word: string) => string): string[] {
    const root = rootOf(typed);
    if (root.length < 4) return [];
    const alike = [...this.levels.atPrefix(root.slice(0, -1)).keys()];
    return alike.filter((word) => word !== typed && rootOf(word) === root);
  }

  /** For a word that nothing is near: those that share the longest start with it. */
  neighboursOf(typed: string): string[] {
    for (let length = Math.min(typed.length, LONGEST_WORD); length >= 3; length -= 1) {
      const found = likeliest([...this.levels.atPrefix(typed.slice(0, length))]);
      if (found.length > 0) return found.map(([word]) => word);
    }
    return [];
  }

  /** The nearest words: one slip away, or two for a long word. */
  correctionsOf(typed: string): Guess[] {
    if (typed.length < 4 || typed.length > LONGEST_WORD) return [];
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
