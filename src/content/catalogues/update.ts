import {distance} from 'fastest-levenshtein';
import {asFuzzy, asObsolete, hasTranslation, isFuzzy, keyOf, type Entry} from './catalogue.ts';
import {EntryIndex, retarget, withoutTargets} from './targets.ts';

/** Entries by the name of their catalogue. */
export type Domains = ReadonlyMap<string, Entry[]>;

/** The share of two messages that must be common for one's translation to be offered for the other. */
const LIKENESS = 0.55;

/**
 * Brings one language's catalogues in line with the templates, as `msgmerge --previous` would. As
 * a page may have moved from one catalogue to another, each is a compendium for the others.
 */
export function updateEntries(templates: Domains, catalogues: Domains): Map<string, Entry[]> {
  const translated = [...catalogues.values()].flat().filter(hasTranslation);
  const anywhere = new EntryIndex(translated.toSorted((a, b) => doubtOf(a) - doubtOf(b)));
  const orphans = [...catalogues].flatMap(([domain, entries]) => {
    const wanted = new Set(templates.get(domain)?.map(keyOf));
    return entries.filter((it) => hasTranslation(it) && !it.isObsolete && !wanted.has(keyOf(it)));
  });
  const [orphaned, orphanLike] = [new EntryIndex(orphans), likeness(orphans)];
  const used = new Set<Entry>();

  const updated = [...templates].map(([domain, template]) => {
    const entries = catalogues.get(domain) ?? [];
    const [own, ownLike] = [new EntryIndex(entries), likeness(entries.filter(hasTranslation))];
    const update = (message: Entry): Entry => {
      const known = own.find(message);
      if (known) used.add(known);
      // An entry that was left empty takes only what has just lost its place, or has come to it.
      const isNew = known?.id !== message.id || gainedPage(known, message);
      const same =
        known && hasTranslation(known)
          ? known
          : (orphaned.find(message) ?? (isNew ? anywhere.find(message) : undefined));
      const like = same ?? orphanLike(message) ?? (known ? undefined : ownLike(message));
      if (like) used.add(like);
      const source = same ? retarget(same, message.id) : like ? guessFrom(like) : known;
      const {translation, comments, flags, previous} = source ?? message;
      const earlier = known?.comments.filter((line) => !comments.includes(line)) ?? [];
      const entry = {...message, translation, flags};
      return {
        ...entry,
        comments: [...earlier, ...comments],
        previous: isFuzzy(entry) ? previous : undefined,
      };
    };
    return [domain, template.map(update)] as const;
  });

  const result = new Map(updated);
  for (const [domain, entries] of catalogues) {
    const isWorthKeeping = (entry: Entry) => hasTranslation(entry) || entry.comments.length > 0;
    const wanted = new Set(templates.get(domain)?.map(keyOf));
    const left = entries.filter((entry) => !used.has(entry) && !wanted.has(keyOf(entry)));
    result.set(domain, [
      ...(result.get(domain) ?? []),
      ...left.filter(isWorthKeeping).map(asObsolete),
    ]);
  }
  return result;
}

const doubtOf = (entry: Entry) => (isFuzzy(entry) ? 2 : 0) + (entry.isObsolete ? 1 : 0);

function gainedPage(before: Entry, after: Entry): boolean {
  const pageOf = (reference: string) => reference.replace(/:\d+$/, '');
  const pages = new Set(before.references.map(pageOf));
  return after.references.some((reference) => !pages.has(pageOf(reference)));
}

function guessFrom(entry: Entry): Entry {
  return {...asFuzzy(entry), previous: (isFuzzy(entry) && entry.previous) || entry.id};
}

/** Finds the entry whose message is most like another, if any is like enough. */
function likeness(entries: Entry[]): (message: Entry) => Entry | undefined {
  let candidates: {entry: Entry; text: string; words: Set<string>}[] | undefined;
  return ({id, context}) => {
    candidates ??= entries.map((entry) => {
      const text = withoutTargets(entry.id);
      return {entry, text, words: new Set(wordsOf(text))};
    });
    const text = withoutTargets(id);
    const words = wordsOf(text);
    let [best, bestScore] = [undefined as Entry | undefined, LIKENESS];
    for (const other of candidates) {
      const total = text.length + other.text.length;
      const shorter = Math.min(text.length, other.text.length);
      if (other.entry.context !== context || (2 * shorter) / total <= bestScore) continue;
      // Counting edits is slow, and sentences that share few words are not alike.
      const shared = words.filter((word) => other.words.has(word)).length;
      if (words.length > 5 && shared < words.length / 3) continue;
      const score = (2 * (total - shorter - distance(text, other.text))) / total;
      if (score > bestScore) [best, bestScore] = [other.entry, score];
    }
    return best;
  };
}

const wordsOf = (text: string) => [...new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu))];
