export const ENGLISH_STOP_WORDS = `a about am an and any are as at be been but by can could did do does
  for from had has have he her his how i if in into is it its just me much my need of on or our
  please s she should so some than that the their them then there these they this to too us ve very
  want was way we were what when where which who whose why will with would you your`;

/** Questions are full of these, and they seldom say what one is about. */
export const VAGUE_WORDS: ReadonlySet<string> = new Set(
  `able after again all already also always another anyone anything around away back bad before best
  better between bring certain come different doing don doesn done down each else even ever every
  everyone everything few find get gets getting give go goes going gone good got happen happens help
  here keep keeps know last later let lets like look made make makes making many more most must new
  no not now once one ones only other others our out over own people possible put really right same
  see set several show someone something still sure t take takes taking tell thing things those
  through try up use used using via while without work working works yet`.split(/\s+/),
);

/** Applied to pages and queries alike, so a rule that goes too far does no harm. */
const BRITISH_TO_AMERICAN: [RegExp, string][] = [
  [/(?<=...[iy])s(?=(e|es|ed|ing|ers?|ations?|able)$)/, 'z'],
  [/(?<=...)our/, 'or'],
  [/(?<=..[bt])re(?=s?$)/, 'er'],
  [/(?<=...og)ue(?=s?$)/, ''],
  [/(?<=(lic|def|off)en)c(?=e)/, 's'],
  [/(?<=instal|fulfil|enrol)(?!l)/, 'l'],
];

const MAY_BE_BRITISH = /[iy]s[aei]|our|[bt]re|ogue|ence|instal|fulfil|enrol/;

/** After one such syllable, a final e makes another word: "not" and "note". */
const SHORT = /^[^aeiou]*[aeiou][^aeiouwxy]$/;

/** One form for an English word with and without -s, -ed and -ing. */
export function uninflected(word: string): string {
  const singular = word.replace(/s$(?<=.[^su]s)/, '');
  const stripped = singular.replace(/(?:ing|(?<!e)ed|e)$/, '');
  if (!/[aeiouy]/.test(stripped)) return singular;
  if (stripped !== singular && SHORT.test(stripped)) return `${stripped}e`;
  return stripped.replace(/y$(?<=...)/, 'i').replace(/([b-df-rt])\1$(?<=....)/, '$1');
}

export function inAmerican(word: string): string {
  if (!MAY_BE_BRITISH.test(word)) return word;
  return BRITISH_TO_AMERICAN.reduce((text, [from, to]) => text.replace(from, to), word);
}
