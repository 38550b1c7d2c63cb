import {
  CATALOGUE_FILE,
  shardFile,
  textFile,
  type Area,
  type Catalogue,
  type Field,
  type PageEntry,
  type Section,
} from './format.ts';
import {languageOf} from './language.ts';
import {PostingsWriter} from './postings.ts';
import {packVocabulary} from './vocabulary.ts';
import {keywordsOf, termsOf, wordsOf} from './words.ts';

export interface SearchDocument extends PageEntry {
  sections: Section[];
  /** The opening paragraph, or the page's description. */
  lead: string;
  /** What other pages call it when they link to it. */
  linkTexts: string[];
  abbreviations: [short: string, long: string][];
}

export interface Contents {
  language: string;
  areas: Area[];
  documents: SearchDocument[];
}

/** How much a word in a title counts towards the completions, beside one in the text. */
const USES_PER_TITLE = 50;

/** The files of the index, by their path in its folder. */
export function buildIndex(
  {documents, areas, ...contents}: Contents,
  digestOf: (content: string) => string,
): Map<string, string> {
  const language = languageOf(contents.language);
  const postings = new PostingsWriter();
  const uses = new Map<string, number>();

  for (const document of documents) {
    const texts = textsOf(document);
    postings.add((field) => {
      const terms: string[] = [];
      const weight = field === 'title' ? USES_PER_TITLE : 1;
      for (const words of texts[field].map((text) => keywordsOf(text, language))) {
        for (const {text} of words) uses.set(text, (uses.get(text) ?? 0) + weight);
        // Every pair of the body would double the index, and hardly change the order.
        for (const term of termsOf(words, language, field === 'body' ? 'tied' : 'all'))
          terms.push(term);
      }
      return terms;
    });
  }

  const shards = postings.shards();
  const shardFiles = shards.map((shard) => JSON.stringify(shard));
  const textFiles = documents.map(({sections}) => JSON.stringify(sections));
  const folder = digestOf([...shardFiles, ...textFiles].join());
  const catalogue: Catalogue = {
    folder,
    language: contents.language,
    areas,
    pages: documents.map(({address, title, place, area, linkCount}) => ({
      address,
      title,
      place,
      area,
      linkCount,
    })),
    vocabulary: packVocabulary(uses),
    abbreviations: abbreviationsOf(documents),
    shards: shards.map(([first]) => first?.[0] ?? ''),
    fieldLengths: postings.fieldLengths,
  };
  return new Map([
    [CATALOGUE_FILE, JSON.stringify(catalogue)],
    ...shardFiles.map((json, at) => [shardFile(folder, at), json] as const),
    ...textFiles.map((json, at) => [textFile(folder, at), json] as const),
  ]);
}

function textsOf(document: SearchDocument): Record<Field, string[]> {
  const {title, address, place, sections, linkTexts, lead, abbreviations} = document;
  const headings = sections.flatMap(({heading}) => heading ?? []);
  return {
    title: [title],
    address: address.split('/').filter(Boolean).slice(-1),
    place,
    headings,
    links: linkTexts,
    lead: [lead],
    body: [
      title,
      ...headings,
      ...sections.map(({text}) => text),
      ...abbreviations.map(([, long]) => long),
    ],
  };
}

/** Each one-word abbreviation, with the long form that the pages give it most often. */
function abbreviationsOf(documents: SearchDocument[]): Catalogue['abbreviations'] {
  const counts = new Map<string, number>();
  const commonest = new Map<string, {long: string; count: number}>();
  for (const [written, long] of documents.flatMap(({abbreviations}) => abbreviations)) {
    const [short, ...rest] = wordsOf(written).map(({text}) => text);
    if (!short || rest.length > 0) continue;
    const key = `${short} ${long.toLowerCase()}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > (commonest.get(short)?.count ?? 0)) commonest.set(short, {long, count});
  }
  return Array.from(commonest, ([short, {long}]) => [short, long]);
}
