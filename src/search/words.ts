export interface Word {
  /** In lower case and without accents. */
  text: string;
  start: number;
  end: number;
  /** Written as one with the word before, as in `ir.cron`, `t-if` or any Chinese. */
  isTied: boolean;
}

/** Scripts without spaces between words. Each character counts as a word, and pairs do the rest. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー`;
/** What sets the option `--dev` and the attribute `_inherit` apart from plain words. */
const SIGIL = String.raw`(?:--|_)(?<![\p{L}\p{N}][_-]+)(?=\p{L})`;
const WORD = new RegExp(
  [
    // Nearly every word, and far quicker to find than the others.
    String.raw`([a-zA-Z\d]+)(?=[ -/:-@[-\x60{-~]|$)`,
    String.raw`(?:(?![${UNSPACED}\p{sc=Thai}])[\p{L}\p{N}\p{M}])+`,
    String.raw`[${UNSPACED}]|\p{sc=Thai}+|${SIGIL}`,
  ].join('|'),
  'gu',
);
const UNSPACED_CHARACTER = new RegExp(`^[${UNSPACED}]`, 'u');
const THAI = /^[\u0e01-\u0e5b]/;
const ASCII = /^[ -~]*$/;
const TIE = /^[._-]*$/;

/** Thai has no spaces either, but its letters mean nothing alone: it takes a dictionary. */
let thaiWords: Intl.Segmenter | undefined;

export function isUnspaced(text: string): boolean {
  return UNSPACED_CHARACTER.test(text);
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let end: number | undefined;
  const add = (written: string, start: number, folded = fold(written)) => {
    const isTied = end !== undefined && text[end] !== ' ' && TIE.test(text.slice(end, start));
    end = start + written.length;
    if (folded) words.push({text: folded, start, end, isTied});
  };
  WORD.lastIndex = 0;
  for (let match; (match = WORD.exec(text));) {
    if (match[1]) add(match[1], match.index, match[1].toLowerCase());
    else if (!THAI.test(match[0])) add(match[0], match.index);
    else {
      thaiWords ??= new Intl.Segmenter('th', {granularity: 'word'});
      for (const {segment, index} of thaiWords.segment(match[0])) add(segment, match.index + index);
    }
  }
  return words;
}

/** The words that carry meaning. A stop word does in `t-if`, or where there is nothing else. */
export function keywordsOf(text: string, {stopWords}: {stopWords: ReadonlySet<string>}): Word[] {
  const words = wordsOf(text);
  const keywords = words.filter(
    ({text, isTied}, index) => !stopWords.has(text) || isTied || words[index + 1]?.isTied,
  );
  return keywords.length > 0 ? keywords : words;
}

export function phraseOf(words: string[]): string {
  return words.join(words.every((word) => isUnspaced(word) || THAI.test(word)) ? '' : ' ');
}

export function fold(word: string): string {
  if (ASCII.test(word) || isUnspaced(word) || THAI.test(word)) return word.toLowerCase();
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replaceAll('œ', 'oe')
    .replaceAll('æ', 'ae')
    .replaceAll('ß', 'ss');
}
