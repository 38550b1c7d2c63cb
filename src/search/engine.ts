import type MiniSearch from 'minisearch';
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
import {languageOf} from './language.ts';
import {indexOf} from './postings.ts';
import {readingsOf, termsIn, type Lexicon} from './query.ts';
import {rank} from './rank.ts';
import {Vocabulary} from './vocabulary.ts';

/** Resolves to the JSON in a file of the index. */
export type ReadFile = (file: string) => Promise<unknown>;

export interface Request {
  query: string;
  /** An area's id. One that the site does not have narrows nothing. */
  area?: string;
  limit: number;
}

export type Result = Preview & Pick<PageEntry, 'address' | 'place'>;

export interface Answer {
  results: Result[];
  /** How many results there are without the limit. */
  total: number;
  /** The areas that there are to choose from. */
  areas: Area[];
}

/** Searches an index, and reads each of its files only when a search first needs it. */
export class SearchEngine {
  private readonly catalogue: Catalogue;
  private readonly readFile: ReadFile;
  private readonly lexicon: Lexicon;
  private readonly files = new Map<string, Promise<unknown>>();

  static async open(readFile: ReadFile): Promise<SearchEngine> {
    return new SearchEngine((await readFile(CATALOGUE_FILE)) as Catalogue, readFile);
  }

  private constructor(catalogue: Catalogue, readFile: ReadFile) {
    this.catalogue = catalogue;
    this.readFile = readFile;
    this.lexicon = {
      language: languageOf(catalogue.language),
      vocabulary: new Vocabulary(catalogue.vocabulary),
      abbreviations: new Map(catalogue.abbreviations),
    };
  }

  /** Once `signal` is aborted, rejects instead of reading texts that nobody will see. */
  async search({query, area, limit}: Request, signal?: AbortSignal): Promise<Answer> {
    const {pages, areas, folder} = this.catalogue;
    const {language} = this.lexicon;
    const readings = readingsOf(query, this.lexicon);
    const index = await this.indexFor(termsIn(readings));
    signal?.throwIfAborted();

    const found = rank(readings, {index, pages, language}, areas.find(({id}) => id === area)?.id);
    const results = found.slice(0, limit).map(async ({number, page: {title, address, place}}) => {
      const sections = (await this.read(textFile(folder, number))) as Section[];
      return {address, place, ...previewOf(title, sections, readings, language)};
    });
    return {results: await Promise.all(results), total: found.length, areas};
  }

  private async indexFor(terms: ReadonlySet<string>): Promise<MiniSearch> {
    const {shards, folder, fieldLengths} = this.catalogue;
    const needed = new Set(
      Array.from(terms, (term) => shards.findLastIndex((first) => first <= term)),
    );
    needed.delete(-1);
    const read = Array.from(
      needed,
      (shard) => this.read(shardFile(folder, shard)) as Promise<Shard>,
    );
    const postings = (await Promise.all(read)).flat().filter(([term]) => terms.has(term));
    return indexOf(postings, fieldLengths);
  }

  private read(file: string): Promise<unknown> {
    const content = this.files.get(file) ?? this.readFile(file);
    this.files.set(file, content);
    return content;
  }
}
