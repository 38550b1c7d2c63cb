import {ENGLISH_STOP_WORDS, inAmerican, uninflected} from './english.ts';
import {fold} from './words.ts';

/** Takes a word in lower case, with its accents. */
export type Stemmer = (word: string) => string;

/** These take words in lower case and without accents. */
export interface Language {
  stopWords: ReadonlySet<string>;
  stem: (word: string) => string;
  /** Shared by a wider family, as by "reconcile" and "reconciler", but also "custom" and "customer". */
  root: (word: string) => string;
}

/** The languages of @orama/stemmers, whose modules go by their English names. */
const STEMMED = new Set(
  'ar bg da de el es fi fr ga hu hy id it lt ne nl no pt ro ru sa sr sv ta tr uk'.split(' '),
);
const MODULE_NAMES = new Map([
  ['hi', 'indian'],
  ['nb', 'norwegian'],
]);

const FRENCH_STOP_WORDS = `au aux avec c ce ces cet cette comment d dans de des du en est et il j je
  l la le les ma mes mon ou par peut pour pourquoi puis qu que quel quelle qui quoi sa se ses son
  sont sur un une vos votre vous`;

/** The `pt` of the gettext code `pt_BR`. */
const baseOf = (code: string) => /^[a-z]*/.exec(code)?.[0] ?? '';

/** Any edition has English in it, so that is the stemmer for a language that has none. */
export function stemmerModuleOf(code: string): string {
  const base = baseOf(code);
  const name = STEMMED.has(base) && new Intl.DisplayNames('en', {type: 'language'}).of(base);
  return `@orama/stemmers/${MODULE_NAMES.get(base) ?? (name ? name.toLowerCase() : 'english')}`;
}

export const isEnglish = (code: string) => baseOf(code) === 'en';

/** `spellings` give words their accents back, since readers often type none. */
export function languageOf(code: string, stemmer: Stemmer, spellings: string[] = []): Language {
  const stopWords = `${ENGLISH_STOP_WORDS} ${baseOf(code) === 'fr' ? FRENCH_STOP_WORDS : ''}`;
  const accented = new Map(spellings.map((word) => [fold(word), word]));
  const respell = isEnglish(code) ? inAmerican : (word: string) => accented.get(word) ?? word;
  const root = remembered((word) => fold(stemmer(respell(word))) || word);
  return {
    stopWords: new Set(stopWords.match(/\S+/g)),
    stem: isEnglish(code) ? remembered((word) => uninflected(inAmerican(word))) : root,
    root,
  };
}

/** The words of the texts that the stemmer reads differently without their accents. */
export function spellingsIn(texts: string[], stemmer: Stemmer): string[] {
  const written = new Set(texts.flatMap((text) => text.toLowerCase().match(/\p{L}+/gu) ?? []));
  return [...written].filter((word) => {
    const plain = fold(word);
    return plain !== word && fold(stemmer(word)) !== fold(stemmer(plain));
  });
}

function remembered(stem: Language['stem']): Language['stem'] {
  const stems = new Map<string, string>();
  return (word) => {
    let known = stems.get(word);
    if (known === undefined) stems.set(word, (known = stem(word)));
    return known;
  };
}
