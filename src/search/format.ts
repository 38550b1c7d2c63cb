// The index is a catalogue, shards of postings and a text for each page. A search downloads the
// catalogue, the shards that hold its terms, and the texts of the results that it shows.

/** The last two belong to a section. The others are a page's, and are kept with its first section. */
export const FIELDS = [
  'title',
  'keywords',
  'address',
  'place',
  'links',
  'lead',
  'heading',
  'body',
] as const;

export type Field = (typeof FIELDS)[number];

/** A top-level part of the site, to which a search can be narrowed. */
export interface Area {
  id: string;
  title: string;
  /** Of its first page. */
  address: string;
}

export interface PageEntry {
  /** Below the site's base URL, and not percent-encoded. */
  address: string;
  title: string;
  /** The titles above the page in the navigation, from the top. */
  place: string[];
  area?: string;
  /** How many links lead to it. */
  linkCount: number;
}

/** The text under one heading or signature. The first one of a page has neither heading nor id. */
export interface Section {
  id?: string;
  heading?: string;
  /** For the entry of a class, a method or the like: the dotted names that it goes by. */
  names?: string[];
  text: string;
}

/** Whoever types one of the first phrases may be looking for one of the second. */
export type Relation = [typed: string[], meant: string[]];

export interface Catalogue {
  /** Holds the other files. Named by content, so that no cache can mix up two builds. */
  folder: string;
  language: string;
  areas: Area[];
  pages: PageEntry[];
  /** The site's words, by how common they are: a line for each doubling, from the rarest. */
  vocabulary: string[];
  /** The words whose stem depends on their accents. */
  spellings: string[];
  relations: Relation[];
  /** The first term of each shard, in order. */
  shards: string[];
  /** How many words each section of each page has. */
  lengths: number[][];
}

/** A term's numbers come in threes: how many sections further on, in which field, and how often. */
export type Shard = [term: string, numbers: number[]][];

export const INDEX_FOLDER = 'assets/search';

export const CATALOGUE_FILE = 'catalogue.json';

export const shardFile = (folder: string, shard: number) => `${folder}/terms-${shard}.json`;

export const textFile = (folder: string, page: number) => `${folder}/text-${page}.json`;
