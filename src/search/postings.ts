import MiniSearch, {type AsPlainObject} from 'minisearch';
import {FIELDS, type Catalogue, type Field, type Shard} from './format.ts';

// MiniSearch can write an index too, but only whole, and it takes longer than the rest of indexing.

/** About 4 kB once gzipped. */
const NUMBERS_PER_SHARD = 9000;

/** Records where each term occurs. */
export class PostingsWriter {
  readonly fieldLengths: Catalogue['fieldLengths'] = [];
  private readonly lists = new Map<string, {numbers: number[]; page: number; field: number}>();

  /** Adds the next page. */
  add(termsIn: (field: Field) => string[]): void {
    const page = this.fieldLengths.length;
    const lengths = FIELDS.map((name, field) => {
      let distinct = 0;
      for (const term of termsIn(name)) {
        let list = this.lists.get(term);
        if (!list) this.lists.set(term, (list = {numbers: [], page: 0, field: -1}));
        if (list.page === page && list.field === field) {
          list.numbers.push((list.numbers.pop() ?? 0) + 1);
          continue;
        }
        list.numbers.push(page - list.page, field, 1);
        list.page = page;
        list.field = field;
        distinct += 1;
      }
      return distinct;
    });
    this.fieldLengths.push(lengths);
  }

  /** Runs of terms in alphabetical order, so that a word, its completions and pairs share one. */
  shards(): Shard[] {
    const shards: Shard[] = [];
    let room = 0;
    for (const [term, {numbers}] of [...this.lists].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (room <= 0) {
        shards.push([]);
        room = NUMBERS_PER_SHARD;
      }
      shards.at(-1)?.push([term, numbers]);
      room -= term.length + numbers.length;
    }
    return shards;
  }
}

/** An index of the whole site that knows only these terms. It is searched a term at a time. */
export function indexOf(postings: Shard, fieldLengths: Catalogue['fieldLengths']): MiniSearch {
  const averageOf = (field: number) =>
    fieldLengths.reduce((sum, lengths) => sum + (lengths[field] ?? 0), 0) / fieldLengths.length;
  const index: AsPlainObject = {
    serializationVersion: 2,
    documentCount: fieldLengths.length,
    nextId: fieldLengths.length,
    documentIds: Object.fromEntries(fieldLengths.map((_, page) => [page, page])),
    fieldIds: Object.fromEntries(FIELDS.map((name, field) => [name, field])),
    fieldLength: Object.fromEntries(fieldLengths.entries()),
    averageFieldLength: FIELDS.map((_, field) => averageOf(field)),
    storedFields: {},
    index: postings.map(([term, numbers]) => [term, countsIn(numbers)]),
  };
  return MiniSearch.loadJS(index, {fields: [...FIELDS]});
}

/** By field, and then by page. */
function countsIn(numbers: number[]): Record<number, Record<number, number>> {
  const counts: Record<number, Record<number, number>> = {};
  for (let at = 0, page = 0; at < numbers.length; at += 3) {
    const [step = 0, field = 0, count = 0] = numbers.slice(at, at + 3);
    page += step;
    (counts[field] ??= {})[page] = count;
  }
  return counts;
}
