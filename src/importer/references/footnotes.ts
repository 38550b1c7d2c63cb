import {normalizeName, type BlockOf, type Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {
  anchor,
  element,
  inlineAnchor,
  link,
  paragraph,
  text,
  type Flow,
  type Phrasing,
} from '../mdx/builders.ts';

interface Footnote {
  id: string;
  /** Its number among the page's footnotes. */
  identifier: string;
}

/** One page's footnotes. `[#]_` and `[*]_` pair up with their notes in order of appearance. */
export class Footnotes {
  private readonly notes = new Map<string, Footnote>();
  private readonly cited = new Set<string>();
  private readonly counts = new Map<string, number>();
  private citedNotes?: Set<Footnote | undefined>;
  private isInNote = false;

  constructor(private readonly page: Page) {}

  define({at, label, children}: BlockOf<'footnote'>): Flow {
    const {page} = this;
    const key = this.keyOf(label, 'note');
    const name = /^[#*]$/.test(label) ? undefined : key;
    const note = {id: page.ids.forName(name), identifier: String(this.next('all'))};
    page.place(note.id);
    if (name) page.targets.add(name, {at, id: note.id, madeBy: 'note'});
    if (!this.notes.has(key)) this.notes.set(key, note);
    // A numbered reference may also name the note that automatic numbering gives that number.
    if (label.startsWith('#')) this.notes.set(`as ${this.next('#')}`, note);

    this.isInNote = true;
    const body = page.blocks(children);
    this.isInNote = false;
    return page.laterBlocks(() => {
      if (!this.isCited(note))
        return [labelled(note.id, label.replace(/^#$/, note.identifier), body)];
      const [first, ...rest] = body;
      const content =
        first?.type === 'paragraph'
          ? [paragraph([...first.children, inlineAnchor(note.id)]), ...rest]
          : [...body, anchor(note.id)];
      return [{type: 'footnoteDefinition', identifier: note.identifier, children: content}];
    });
  }

  refer(at: Position, label: string): Phrasing {
    const key = this.keyOf(label, 'reference');
    if (!this.isInNote) this.cited.add(key);
    return this.page.later([], () => {
      const note = this.find(key);
      if (!note) {
        this.page.warn(
          at,
          `no footnote for [${label}]; add ".. [${label}] text"`,
          'unknown-footnote',
        );
        return [text(`[${label}]`)];
      }
      if (this.isCited(note)) return [{type: 'footnoteReference', identifier: note.identifier}];
      return [link(`#${note.id}`, [text(`[${note.identifier}]`)])];
    });
  }

  private find(key: string): Footnote | undefined {
    return this.notes.get(key) ?? this.notes.get(`as ${key}`);
  }

  /** Markdown shows a footnote only if the text cites it; the others are shown where they stand. */
  private isCited(note: Footnote): boolean {
    this.citedNotes ??= new Set(Array.from(this.cited, (key) => this.find(key)));
    return this.citedNotes.has(note);
  }

  private keyOf(label: string, side: 'note' | 'reference'): string {
    if (label === '#' || label === '*') return `${label} ${this.next(label + side)}`;
    return normalizeName(label.replace(/^#/, ''));
  }

  private next(series: string): number {
    const number = (this.counts.get(series) ?? 0) + 1;
    this.counts.set(series, number);
    return number;
  }
}

/** A note shown in place, under its `[label]`. */
export function labelled(id: string, label: string, body: Flow[]): Flow {
  const term = element('dt', {}, [paragraph([inlineAnchor(id), text(`[${label}]`)])]);
  return element('dl', {}, [term, element('dd', {}, body)]);
}
