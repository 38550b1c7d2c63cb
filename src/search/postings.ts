import {FIELDS, type Field, type Shard} from './format.ts';

/** About 2 kB once gzipped. */
const NUMBERS_PER_SHARD = 4500;

export interface Posting {
  /** Counted through the whole site. */
  section: number;
  field: Field;
  count: number;
}

/** Records where each term occurs. Sections come in order, and each field of one at a time. */
export class PostingsWriter {
  private readonly lists = new Map<string, {numbers: number[]; section: number; field: number}>();

  /** What records a term in this field of this section. */
  at(section: number, name: Field): (term: string) => void {
    const field = FIELDS.indexOf(name);
    return (term) => {
      let list = this.lists.get(term);
      if (!list) this.lists.set(term, (list = {numbers: [], section: 0, field: -1}));
      const {numbers} = list;
      if (list.section === section && list.field === field) numbers.push((numbers.pop() ?? 0) + 1);
      else numbers.push(section - list.section, field, 1);
      list.section = section;
      list.field = field;
    };
  }

  has(term: string): boolean {
    return this.lists.has(term);
  }

  /** Runs of terms in alphabetical order, so that a word, its completions and pairs share one. */
  shards(): Shard[] {
    const shards: Shard[] = [];
    let room = 0;
    for (const term of [...this.lists.keys()].sort()) {
      const numbers = this.lists.get(term)?.numbers ?? [];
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

export function postingsIn(numbers: number[]): Posting[] {
  const postings: Posting[] = [];
  for (let at = 0, section = 0; at < numbers.length; at += 3) {
    section += numbers[at] ?? 0;
    const field = FIELDS[numbers[at + 1] ?? 0] ?? 'body';
    postings.push({section, field, count: numbers[at + 2] ?? 0});
  }
  return postings;
}
