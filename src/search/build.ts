import {
  CATALOGUE_FILE,
  shardFile,
  textFile,
  type Area,
  type Catalogue,
  type Field,
  type PageEntry,
  type Relation,
  type Section,
} from './format.ts';
import {isEnglish, languageOf, spellingsIn, type Language, type Stemmer} from './language.ts';
import {PostingsWriter} from './postings.ts';
import {nameTermsOf, phraseTerm, termFinder} from './terms.ts';
import {packVocabulary} from './vocabulary.ts';
import {keywordsOf, wordsOf} from './words.ts';

export interface SearchDocument extends PageEntry {
  sections: Section[];
  /** The opening paragraph, or the page's description. */
  lead: string;
  keywords: string[];
  /** What other pages call it when they link to it. */
  linkTexts: string[];
  abbreviations: [short: string, long: string][];
}

export interface Contents {
  language: string;
  areas: Area[];
  documents: SearchDocument[];
  thesaurus: Relation[];
}

/** How much a word in a title counts towards the completions, beside one in the text. */
const USES_PER_TITLE = 50;

/** Enough for a word of the thesaurus not to be taken for a slip. */
const USES_IN_THESAURUS = 8;

/** The files of the index, by their path in its folder. */
export function buildIndex(
  {documents, areas, thesaurus, language: code}: Contents,
  stemmer: Stemmer,
  digestOf: (content: string) => string,
): Map<string, string> {
  const textFiles = documents.map(({sections}) => JSON.stringify(sections));
  const titles = documents.map(({title}) => title);
  const spellings = isEnglish(code) ? [] : spellingsIn([...titles, ...textFiles], stemmer);
  const language = languageOf(code, stemmer, spellings);
  const allRelations = [...thesaurus, ...abbreviationsOf(documents)];
  const {postings, uses, lengths} = read(documents, allRelations, language);

  const relations = allRelations
    .map(([typed, meant]): Relation => [
      typed,
      meant.filter((phrase) => postings.has(phraseTerm(phrase, language))),
    ])
    .filter(([, meant]) => meant.length > 0);
  for (const {text} of wordsOf(relations.flatMap(([typed]) => typed).join(' ')))
    uses.set(text, Math.max(uses.get(text) ?? 0, USES_IN_THESAURUS));

  const shards = postings.shards();
  const shardFiles = shards.map((shard) => JSON.stringify(shard));
  const folder = digestOf([...shardFiles, ...textFiles].join());
  const catalogue: Catalogue = {
    folder,
    language: code,
    areas,
    pages: documents.map(({address, title, place, area, linkCount}) => ({
      address,
      title,
      place,
      area,
      linkCount,
    })),
    vocabulary: packVocabulary(uses),
    spellings,
    relations,
    shards: shards.map(([first]) => first?.[0] ?? ''),
    lengths,
  };
  return new Map([
    [CATALOGUE_FILE, JSON.stringify(catalogue)],
    ...shardFiles.map((json, at) => [shardFile(folder, at), json] as const),
    ...textFiles.map((json, at) => [textFile(folder, at), json] as const),
  ]);
}

function read(documents: SearchDocument[], relations: Relation[], language: Language) {
  const phrases = relations.flatMap(([, meant]) => meant);
  const findTerms = termFinder(
    language,
    phrases.map((phrase) => phraseTerm(phrase, language)),
  );
  const postings = new PostingsWriter();
  const uses = new Map<string, number>();
  let section = -1;

  /** Returns how many words the text has. */
  const add = (field: Field, text: string) => {
    const words = keywordsOf(text, language);
    const weight = field === 'title' ? USES_PER_TITLE : 1;
    for (const {text} of words) uses.set(text, (uses.get(text) ?? 0) + weight);
    // Every pair of the body would double the index, and hardly change the order.
    findTerms(words, (_, {isTied}) => isTied || field !== 'body', postings.at(section, field));
    return words.length;
  };
  const lengths = documents.map((document) =>
    document.sections.map(({heading = '', names, text}, at) => {
      section += 1;
      if (at === 0) for (const [field, text] of labelsOf(document)) add(field, text);
      nameTermsOf(names).forEach(postings.at(section, 'heading'));
      return add('heading', heading) + add('body', text);
    }),
  );
  return {postings, uses, lengths};
}

function labelsOf(document: SearchDocument): [Field, string][] {
  const {title, keywords, address, place, linkTexts, lead} = document;
  const each = (field: Field, texts: string[]) =>
    texts.map((text): [Field, string] => [field, text]);
  return [
    ...each('title', [title]),
    ...each('keywords', keywords),
    ...each('address', address.split('/').filter(Boolean).slice(-1)),
    ...each('place', place),
    ...each('links', linkTexts),
    ...each('lead', [lead]),
  ];
}

/** Each one-word abbreviation means the same as the long form that the pages give it most often. */
function abbreviationsOf(documents: SearchDocument[]): Relation[] {
  const counts = new Map<string, number>();
  const commonest = new Map<string, {phrases: string[]; count: number}>();
  for (const [written, long] of documents.flatMap(({abbreviations}) => abbreviations)) {
    const [short, ...rest] = wordsOf(written).map(({text}) => text);
    if (!short || rest.length > 0) continue;
    const key = `${short} ${long.toLowerCase()}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > (commonest.get(short)?.count ?? 0))
      commonest.set(short, {phrases: [written, long], count});
  }
  return Array.from(commonest.values(), ({phrases}) => [phrases, phrases]);
}
