import type {Language} from './language.ts';

export interface Word {
  /** In lower case and without accents. */
  text: string;
  start: number;
  end: number;
  /** Written as one with the word before, as in `ir.cron`, `t-if` or any Chinese. */
  isTied: boolean;
}

/** Scripts without spaces between words. Each character counts as a word, and pairs do the rest. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー`;
/** What sets the option `--dev` and the attribute `_inherit` apart from plain words. */
const SIGIL = String.raw`(?:--|_)(?<![\p{L}\p{N}][_-]+)(?=\p{L})`;
const WORD = new RegExp(
  String.raw`(?:[a-zA-Z\d]|(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+|[${UNSPACED}]|${SIGIL}`,
  'gu',
);
const UNSPACED_CHARACTER = new RegExp(`^[${UNSPACED}]`, 'u');
const ASCII = /^[ -~]*$/;
const TIE = /^[._-]*$/;

export function isUnspaced(text: string): boolean {
  return UNSPACED_CHARACTER.test(text);
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let end: number | undefined;
  for (const {0: written, index: start} of text.matchAll(WORD)) {
    const isTied = end !== undefined && text[end] !== ' ' && TIE.test(text.slice(end, start));
    end = start + written.length;
    const folded = fold(written);
    if (folded) words.push({text: folded, start, end, isTied});
  }
  return words;
}

/** The words that carry meaning. A stop word does in `t-if`, or where there is nothing else. */
export function keywordsOf(text: string, {stopWords}: Language): Word[] {
  const words = wordsOf(text);
  const keywords = words.filter(
    ({text, isTied}, index) => !stopWords.has(text) || isTied || words[index + 1]?.isTied,
  );
  return keywords.length > 0 ? keywords : words;
}

/**
 * The term for two neighbours. It is also the term of the two written as one word, so that
 * "live chat", "live-chat" and "LiveChat" find each other.
 */
export function pairTerm(first: string, second: string, {stem}: Language): string {
  return stem(first + second);
}

/** A term for each word, and one for each pair of neighbours, or only for those that are tied. */
export function termsOf(words: Word[], language: Language, pairs: 'all' | 'tied'): string[] {
  const terms: string[] = [];
  let previous: string | undefined;
  for (const {text, isTied} of words) {
    terms.push(language.stem(text));
    if (previous && (isTied || pairs === 'all')) terms.push(pairTerm(previous, text, language));
    previous = text;
  }
  return terms;
}

function fold(word: string): string {
  if (ASCII.test(word) || isUnspaced(word)) return word.toLowerCase();
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replaceAll('œ', 'oe')
    .replaceAll('æ', 'ae')
    .replaceAll('ß', 'ss');
}
