import {stemmer} from 'stemmer';

/** Both take words in lower case and without accents. */
export interface Language {
  stopWords: ReadonlySet<string>;
  stem: (word: string) => string;
}

const ENGLISH_STOP_WORDS = `a about am an and are as at be by can could did do does for from how i
  if in into is it its me my of on or our s should that the their there these this to was we what
  when where which who why will with would you your`;

const FRENCH_STOP_WORDS = `au aux avec c ce ces cet cette comment d dans de des du en est et il j je
  l la le les ma mes mon ou par peut pour pourquoi puis qu que quel quelle qui quoi sa se ses son
  sont sur un une vos votre vous`;

/** The language of a gettext code. Any edition has English in it, so that is also the default. */
export function languageOf(code: string): Language {
  const isFrench = /^fr(?![a-z])/.test(code);
  const stopWords = isFrench ? `${ENGLISH_STOP_WORDS} ${FRENCH_STOP_WORDS}` : ENGLISH_STOP_WORDS;
  return {
    stopWords: new Set(stopWords.split(/\s+/)),
    stem: remembered(isFrench ? frenchStem : stemmer),
  };
}

/** Removes the plural, and then the commonest endings of verbs and of the nouns made from them. */
function frenchStem(word: string): string {
  return word
    .replace(/(?<=..[^e])aux$/, 'al')
    .replace(/(?<=...)[sx]$/, '')
    .replace(/(?<=....)(ation|ement)$|(?<=...)(er|ez|ee|e)$/, '')
    .replace(/(?<=...)(\p{L})\1$/u, '$1');
}

function remembered(stem: Language['stem']): Language['stem'] {
  const stems = new Map<string, string>();
  return (word) => {
    let known = stems.get(word);
    if (known === undefined) stems.set(word, (known = stem(word)));
    return known;
  };
}
