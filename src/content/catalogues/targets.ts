// A message holds its links' targets as the page spells them, and a move respells them. So a
// message is known by its words, and its translation's targets follow those of the English.
import {distance} from 'fastest-levenshtein';
import {keyOf, type Entry} from './catalogue.ts';

const TARGET = /(?<=\]\()(?:<[^<>]*>|(?:\\.|[^\s()\\])+)|(?<= (?:href|src)=")[^"]*/g;

export function withoutTargets(message: string): string {
  return message.replace(TARGET, '');
}

const LINK_TEXT = /(?<=(?:^|[^\w!])\[)(?:\\.|[^[\]\\]|\[[^[\]]*\])*(?=\]\()/g;

/** Whether an entry is still an English sentence, whose links name their pages in the language. */
export function hasOnlyLinksTranslated({id, translation, previous}: Entry): boolean {
  const rest = id.replace(LINK_TEXT, '');
  const isSentence = /\p{L}/u.test(withoutTargets(rest));
  return isSentence && previous === undefined && translation.replace(LINK_TEXT, '') === rest;
}

/** The entry of a message that differs from this one's in its targets at most. */
export function retarget(entry: Entry, id: string): Entry {
  if (entry.id === id) return entry;
  const [before, after] = [entry.id.match(TARGET) ?? [], id.match(TARGET) ?? []];
  const pairs = before.map((from, index) => ({from, to: after[index] ?? from, isTaken: false}));
  const follow = (target: string) => {
    const fitting = pairs.filter(({from}) => from === target);
    const pair = fitting.find(({isTaken}) => !isTaken) ?? fitting[0];
    if (pair) pair.isTaken = true;
    return pair?.to ?? target;
  };
  return {...entry, id, translation: entry.translation.replace(TARGET, follow)};
}

type Message = Pick<Entry, 'context' | 'id'>;

const wordsOf = (message: Message) => withoutTargets(keyOf(message));

/** Entries by their words. */
export class EntryIndex {
  private readonly entries = new Map<string, Entry[]>();

  constructor(entries: Iterable<Entry>) {
    for (const entry of entries) {
      const words = wordsOf(entry);
      const others = this.entries.get(words);
      if (others) others.push(entry);
      else this.entries.set(words, [entry]);
    }
  }

  /** The entry with these words whose targets are the most alike. */
  find(message: Message): Entry | undefined {
    const found = this.entries.get(wordsOf(message)) ?? [];
    const edits = ({id}: Entry) => distance(id, message.id);
    return (
      found.find(({id}) => id === message.id) ?? found.toSorted((a, b) => edits(a) - edits(b))[0]
    );
  }
}
