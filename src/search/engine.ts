import {previewOf, type Preview} from './excerpt.ts';
import {
  CATALOGUE_FILE,
  shardFile,
  textFile,
  type Area,
  type Catalogue,
  type PageEntry,
  type Section,
  type Shard,
} from './format.ts';
import {languageOf, type Stemmer} from './language.ts';
import {postingsIn} from './postings.ts';
import {queryOf, type Lexicon, type Query} from './query.ts';
import {rank, withoutNegligible, type Hit} from './rank.ts';
import {Scorer, type Relevance} from './relevance.ts';
import {Thesaurus} from './thesaurus.ts';
import {Vocabulary} from './vocabulary.ts';
import {fold, phraseOf} from './words.ts';

/** Resolves to the JSON in a file of the index. */
export type ReadFile = (file: string) => Promise<unknown>;

export interface Request {
  query: string;
  /** An area's id. One that the site does not have narrows nothing. */
  area?: string;
  limit: number;
}

/** The page was found by other words than the reader's. */
export interface Detour {
  typed: string;
  found: string;
}

export type Result = Preview & Pick<PageEntry, 'address' | 'place'> & {detours: Detour[]};

export interface Answer {
  results: Result[];
  /** How many results there are without the limit. */
  total: number;
  /** The areas that there are to choose from. */
  areas: Area[];
  /** How many results there are in all areas. */
  totalEverywhere: number;
  /** If there are none: the site's words that are most like the query's. */
  suggestions: string[];
}

const MOST_DETOURS = 2;
const MOST_SUGGESTIONS = 5;

/** Searches an index, and reads each of its files only when a search first needs it. */
export class SearchEngine {
  private readonly lexicon: Lexicon;
  private readonly scorer: Scorer;
  private readonly files = new Map<string, Promise<unknown>>();

  /** `stemmer` is the one that the index was built with. */
  static async open(stemmer: Stemmer, readFile: ReadFile): Promise<SearchEngine> {
    return new SearchEngine((await readFile(CATALOGUE_FILE)) as Catalogue, stemmer, readFile);
  }

  private constructor(
    private readonly catalogue: Catalogue,
    stemmer: Stemmer,
    private readonly readFile: ReadFile,
  ) {
    const language = languageOf(catalogue.language, stemmer, catalogue.spellings);
    this.lexicon = {
      language,
      vocabulary: new Vocabulary(catalogue.vocabulary),
      thesaurus: new Thesaurus(catalogue.relations, language),
    };
    this.scorer = new Scorer(catalogue.lengths);
  }

  /** Once `signal` is aborted, rejects instead of reading texts that nobody will see. */
  async search({query: text, area, limit}: Request, signal?: AbortSignal): Promise<Answer> {
    const {pages, areas} = this.catalogue;
    const {language} = this.lexicon;
    const query = queryOf(text, this.lexicon);
    const relevance = await this.relevanceOf(new Set(query.clues.map(({term}) => term)));
    signal?.throwIfAborted();

    const hits = rank(query, {pages, pageOf: this.scorer.pageOf, language, relevance});
    const isNarrowed = areas.some(({id}) => id === area);
    const found = withoutNegligible(hits.filter(({page}) => !isNarrowed || page.area === area));
    return {
      results: await Promise.all(found.slice(0, limit).map((hit) => this.resultOf(hit, query))),
      total: found.length,
      areas,
      totalEverywhere: withoutNegligible(hits).length,
      suggestions: hits.length === 0 ? this.wordsLike(query) : [],
    };
  }

  private async resultOf(hit: Hit, query: Query): Promise<Result> {
    const {number, page} = hit;
    const reasons = hit.reasons();
    const sections = (await this.read(textFile(this.catalogue.folder, number))) as Section[];
    const detours = reasons.flatMap(({positions, instead}) =>
      instead
        ? {typed: phraseOf(positions.map((at) => query.words[at] ?? '')), found: instead}
        : [],
    );
    // Of the words that the reader did not type, only those that found this page are marked on it.
    const clues = query.clues.filter((clue) => !clue.instead || reasons.includes(clue));
    return {
      address: page.address,
      place: page.place,
      detours: detours.slice(0, MOST_DETOURS),
      ...previewOf(page.title, sections, {...query, clues}, this.lexicon.language),
    };
  }

  private wordsLike({words}: Query): string[] {
    const alike = words.flatMap((word) => this.lexicon.vocabulary.neighboursOf(fold(word)));
    return [...new Set(alike)].slice(0, MOST_SUGGESTIONS);
  }

  private async relevanceOf(terms: ReadonlySet<string>): Promise<Map<string, Relevance>> {
    const {shards, folder} = this.catalogue;
    const needed = new Set(
      Array.from(terms, (term) => shards.findLastIndex((first) => first <= term)),
    );
    needed.delete(-1);
    const read = Array.from(
      needed,
      (shard) => this.read(shardFile(folder, shard)) as Promise<Shard>,
    );
    const lists = (await Promise.all(read)).flat().filter(([term]) => terms.has(term));
    return new Map(
      lists.map(([term, numbers]) => [term, this.scorer.relevanceOf(postingsIn(numbers))]),
    );
  }

  private read(file: string): Promise<unknown> {
    const content = this.files.get(file) ?? this.readFile(file);
    this.files.set(file, content);
    return content;
  }
}
