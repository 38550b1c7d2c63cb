/** Where inline markup may start and end: the specification's "recognition rules". */

const BEFORE_START = /[\s"'(<[{\-/:]|(?![!-~])[\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u;
const AFTER_END = /[\s"')>\]}\-/:.,;!?\\\0]|(?![!-~])[\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u;
const CJK =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\u3000-\u303f\u30fc\uff00-\uffef]/u;
const QUOTE_PAIRS =
  `"" '' () <> [] {} «» »« »» ‘’ ‚‘ ‚’ ’’ “” “„ ‘‚ „“ „” ”” ‹› ›‹ ›› ［］ ｛｝`.split(' ');

export interface Boundaries {
  /** Whether markup may start after this character. An empty string is the edge of the text. */
  allowsStart: (before: string) => boolean;
  allowsEnd: (after: string) => boolean;
  isWordCharacter: (character: string) => boolean;
}

export const SPECIFIED: Boundaries = {
  allowsStart: (before) => before === '' || BEFORE_START.test(before),
  allowsEnd: (after) => after === '' || AFTER_END.test(after),
  isWordCharacter: (character) => /[\p{L}\p{N}]/u.test(character),
};

/** For scripts that put no spaces between words: markup may touch any of their characters. */
export const UNSPACED: Boundaries = {
  allowsStart: (before) => SPECIFIED.allowsStart(before) || CJK.test(before),
  allowsEnd: (after) => SPECIFIED.allowsEnd(after) || CJK.test(after),
  isWordCharacter: (character) => SPECIFIED.isWordCharacter(character) && !CJK.test(character),
};

/** A start-string between a pair of quotes or brackets, as in `(*)`, is only mentioned. */
export function isQuoted(before: string, after: string): boolean {
  const isBracketPair = /\p{Ps}/u.test(before) && after.charCodeAt(0) === before.charCodeAt(0) + 1;
  return isBracketPair || QUOTE_PAIRS.includes(before + after);
}
