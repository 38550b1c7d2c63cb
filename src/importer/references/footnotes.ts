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
  /** As written: a number, `#`, `#name` or `*`. */
  label: string;
  /** Its place among the page's footnotes. */
  identifier: string;
  /** The number or the mark that Sphinx shows for it. */
  shown: string;
}

const SYMBOLS = '*†‡§¶#♠♥♦♣';
const isNumber = (label: string) => /^\d+$/.test(label);

/** One page's footnotes. `[#]_` and `[*]_` pair up with their notes in order of appearance. */
export class Footnotes {
  private readonly all: Footnote[] = [];
  private readonly notes = new Map<string, Footnote>();
  private readonly cited = new Set<string>();
  private readonly counts = new Map<string, number>();
  private markdownNotes?: Set<Footnote>;
  private isInNote = false;

  constructor(private readonly page: Page) {}

  define({at, label, children}: BlockOf<'footnote'>): Flow {
    const {page} = this;
    const key = this.keyOf(label, 'note');
    const name = /^[#*]$/.test(label) ? undefined : key;
    const id = page.place(page.ids.forName(name));
    const note = {id, label, identifier: String(this.all.length + 1), shown: label};
    this.all.push(note);
    if (name) page.targets.add(name, {at, id, madeBy: 'note'});
    if (!this.notes.has(key)) this.notes.set(key, note);

    const wasInNote = this.isInNote;
    this.isInNote = true;
    const body = page.blocks(children);
    this.isInNote = wasInNote;
    return page.laterBlocks(() => {
      if (!this.settle().has(note)) return [labelled(id, note.shown, body)];
      const [first, ...rest] = body;
      const content =
        first?.type === 'paragraph'
          ? [paragraph([...first.children, inlineAnchor(id)]), ...rest]
          : [...body, anchor(id)];
      return [{type: 'footnoteDefinition', identifier: note.identifier, children: content}];
    });
  }

  refer(at: Position, label: string): Phrasing {
    const key = this.keyOf(label, 'reference');
    if (!this.isInNote) this.cited.add(key);
    return this.page.later([], () => {
      const inMarkdown = this.settle();
      const note = this.notes.get(key);
      if (!note) {
        this.page.warn(
          at,
          `no footnote for [${label}]; add ".. [${label}] text"`,
          'unknown-footnote',
        );
        return [text(`[${label}]`)];
      }
      if (inMarkdown.has(note)) return [{type: 'footnoteReference', identifier: note.identifier}];
      return [link(`#${note.id}`, [text(`[${note.shown}]`)])];
    });
  }

  /**
   * Numbers the notes, and returns those that become Markdown's. That shows only what the text
   * cites, in that order; so notes stay where they stand if the author numbered them otherwise.
   */
  private settle(): Set<Footnote> {
    if (this.markdownNotes) return this.markdownNotes;
    for (const note of this.all.filter(({label}) => !isNumber(label))) this.mark(note);
    const cited = new Set([...this.cited].flatMap((key) => this.notes.get(key) ?? []));
    const keepsNumbers = [...cited].every(
      ({label}, index) => !isNumber(label) || Number(label) === index + 1,
    );
    return (this.markdownNotes = keepsNumbers ? cited : new Set());
  }

  private mark(note: Footnote): void {
    if (note.label === '*') {
      const index = this.next('*') - 1;
      note.shown = SYMBOLS.charAt(index % SYMBOLS.length).repeat(index / SYMBOLS.length + 1);
      return;
    }
    do note.shown = String(this.next('#'));
    while (this.notes.has(note.shown));
    this.notes.set(note.shown, note);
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
