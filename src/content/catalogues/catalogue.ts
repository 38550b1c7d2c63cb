/** One message of a gettext catalogue, with all that a `.po` file says of it. */
export interface Entry {
  context?: string;
  id: string;
  /** Empty until someone translates it. */
  translation: string;
  /** We write no such message, but keep one that we find. `forms` follow `translation`. */
  plural?: {id: string; forms: string[]};
  /** The translators' own remarks. */
  comments: string[];
  /** Ours, for them. */
  notes: string[];
  /** Where the message is used: `docs/a.mdx:12`. */
  references: string[];
  flags: string[];
  /** The message that a fuzzy translation was made for. */
  previous?: string;
  /** No page has the message any more. */
  isObsolete?: boolean;
  /** Of its `msgstr`, if it was read from a file. */
  line?: number;
}

export interface Catalogue {
  /** Its comments credit the translators, and its translation is the file's fields. */
  header: Entry;
  entries: Entry[];
}

export function entryFor(id: string, rest: Partial<Entry> = {}): Entry {
  return {id, translation: '', comments: [], notes: [], references: [], flags: [], ...rest};
}

/** What no two entries of a catalogue may share. */
export function keyOf({context, id}: Pick<Entry, 'context' | 'id'>): string {
  return context === undefined ? id : `${context}\u0004${id}`;
}

export const isFuzzy = ({flags}: Entry) => flags.includes('fuzzy');

export const hasTranslation = ({translation}: Entry) => /\S/.test(translation);

/** Whether readers are to see the translation. */
export const isInUse = (entry: Entry) =>
  hasTranslation(entry) && !isFuzzy(entry) && !entry.isObsolete;

export function asFuzzy(entry: Entry): Entry {
  return isFuzzy(entry) ? entry : {...entry, flags: ['fuzzy', ...entry.flags]};
}

export function asObsolete(entry: Entry): Entry {
  return {...entry, notes: [], references: [], isObsolete: true};
}

/** A header with the fields that `msgfmt --check` asks for, and all that `known` says. */
export function headerFor(language: string, known = entryFor('')): Entry {
  const given = known.translation.split('\n').filter((line) => line.includes(':'));
  const fields = new Map(given.map((line) => [line.slice(0, line.indexOf(':')), line]));
  const defaults = {
    'Project-Id-Version': 'Documentation',
    // Translation tools keep this date. One from our clock would make each run differ.
    'PO-Revision-Date': '1970-01-01 00:00+0000',
    'Last-Translator': '',
    'Language-Team': '',
    Language: language,
    'MIME-Version': '1.0',
    'Content-Transfer-Encoding': '8bit',
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!fields.has(name)) fields.set(name, `${name}: ${value}`);
  }
  fields.set('Content-Type', 'Content-Type: text/plain; charset=UTF-8');
  return {...known, translation: [...fields.values(), ''].join('\n')};
}
