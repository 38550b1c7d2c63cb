import {asObsolete, hasTranslation, isFuzzy, keyOf, type Entry} from './catalogue.ts';
import {readPo} from './read-po.ts';
import {EntryIndex, retarget} from './targets.ts';
import {writePo} from './write-po.ts';

/** What a translator decides about a message. The rest of an entry follows from the pages. */
function verdictOf(entry: Entry | undefined): string {
  return entry && hasTranslation(entry) ? `${isFuzzy(entry) ? '?' : '!'}${entry.translation}` : '';
}

/** Ours if we changed it, or else theirs. */
function pick<Value>(base: Value, ours: Value, theirs: Value): Value {
  return JSON.stringify(ours) === JSON.stringify(base) ? theirs : ours;
}

/** Our lines, without those that they removed and with those that they added. */
function mergeLines(base: string[], ours: string[], theirs: string[]): string[] {
  const kept = ours.filter((line) => theirs.includes(line) || !base.includes(line));
  const added = theirs.filter((line) => !base.includes(line) && !ours.includes(line));
  return pick(base, ours, theirs) === theirs ? theirs : [...kept, ...added];
}

/**
 * Merges two changed copies of a `.po` file, entry by entry. Where both translate a message anew
 * ours stays, and `conflicts` has its line. If ours is malformed, that is the conflict.
 */
export function mergeCatalogue(baseText: string, ourText: string, theirText: string) {
  const [base, ours, theirs] = [readPo(baseText, ''), readPo(ourText, ''), readPo(theirText, '')];
  if (ours.problems.length > 0) return {text: ourText, conflicts: ours.problems.map(lineOf)};

  // Either side may have moved a page since, and so respelled the targets in its messages.
  const [inBase, inOurs] = [new EntryIndex(base.entries), new EntryIndex(ours.entries)];
  const inTheirs = new EntryIndex(theirs.entries);
  const twin = (index: EntryIndex, entry: Entry) => {
    const found = index.find(entry);
    return found && retarget(found, entry.id);
  };
  const conflicts = new Set<string>();

  const merge = (our: Entry): Entry => {
    const [old, their] = [twin(inBase, our), twin(inTheirs, our)];
    if (!their) return old && verdictOf(old) === verdictOf(our) ? asObsolete(our) : our;
    const [was, we, they] = [verdictOf(old), verdictOf(our), verdictOf(their)];
    // A guess, such as `translate` makes, gives way to a translator's word.
    const takesTheirs = we === was || (they !== was && isFuzzy(our) && they.startsWith('!'));
    if (!takesTheirs && they !== was && they !== we && they.startsWith('!')) {
      conflicts.add(keyOf(our));
    }
    const {translation, flags, previous} = takesTheirs ? their : our;
    const place = old && pick(old.references, our.references, their.references);
    return {
      ...our,
      translation,
      flags,
      previous,
      comments: mergeLines(old?.comments ?? [], our.comments, their.comments),
      references: place ?? their.references,
      isObsolete: pick(old?.isObsolete, our.isObsolete, their.isObsolete),
    };
  };

  // In their order, which is that of the pages as they now are, and then what only we have.
  const merged = new Map(ours.entries.map((our) => [keyOf(our), merge(our)]));
  const entries = new Map<string, Entry>();
  const placed = new Set<string>();
  for (const their of theirs.entries) {
    const [our, old] = [inOurs.find(their), inBase.find(their)];
    const isNew = old?.id !== their.id;
    const entry = our && merged.get(keyOf(our));
    if (our) placed.add(keyOf(our));
    if (entry && (our.id === their.id || !isNew)) entries.set(keyOf(entry), entry);
    else if (isNew || verdictOf(old) !== verdictOf(their)) {
      entries.set(keyOf(their), entry ? {...retarget(entry, their.id), ...placeOf(their)} : their);
    }
  }
  for (const [key, entry] of merged) {
    if (!placed.has(key) && (!entry.isObsolete || hasTranslation(entry))) entries.set(key, entry);
  }

  const header = {
    ...ours.header,
    translation: pick(base.header.translation, ours.header.translation, theirs.header.translation),
    comments: mergeLines(base.header.comments, ours.header.comments, theirs.header.comments),
  };
  const text = writePo({header, entries: [...entries.values()]});
  const conflicting = readPo(text, '').entries.filter((entry) => conflicts.has(keyOf(entry)));
  return {text, conflicts: conflicting.map(lineOf)};
}

const lineOf = ({line = 1}: {line?: number}) => ({line});

const placeOf = ({notes, references, isObsolete}: Entry) => ({notes, references, isObsolete});
