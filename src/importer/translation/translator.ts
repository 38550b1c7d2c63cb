import {
  collapseSpace,
  parseInline,
  textOf,
  UNSPACED,
  withoutLiteralMarker,
  type Inline,
  type Line,
  type Text,
} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {findRole} from '../roles/index.ts';
import type {Catalogue} from './catalogues.ts';
import {relink} from './relink.ts';
import {repairMarkup} from './repair.ts';

/** What markup leaves in the text when it is not recognised. */
const STRAY_MARKUP =
  /`|\*|<https?:|[:：](?:guilabel|menuselection|abbr|ref|doc|icon)\b|\b(?:guilabel|menuselection)\b/gi;

/** Counts of passages: paragraphs, titles, captions and pictures' descriptions. */
export interface Coverage {
  messages: number;
  translated: number;
  /** Of the translated ones. */
  repaired: number;
  /** Translations that were beyond repair, and are shown in English. */
  rejected: number;
}

/** Puts one page's text into another language. */
export class Translator {
  readonly coverage: Coverage = {messages: 0, translated: 0, repaired: 0, rejected: 0};
  private readonly characters = {all: 0, translated: 0};

  constructor(
    private readonly page: Page,
    private readonly catalogue: Catalogue,
  ) {}

  /** The translation of `text`, which was parsed into `originals`, if there is a sound one. */
  translate(text: Text, originals: Inline[]): Inline[] | undefined {
    const message = collapseSpace(textOf(text));
    const entry = this.lookUp(message);
    if (!entry) return undefined;
    const [written = entry] = message.endsWith('::') ? withoutLiteralMarker([entry]) : [entry];
    const asWritten = this.parseSoundly(written, originals);
    const nodes =
      asWritten ?? this.parseSoundly({...written, text: repairMarkup(written.text)}, originals);
    if (!nodes) {
      this.coverage.rejected++;
      const fault = `the markup of this translation is faulty, so ${this.page.file} shows the English`;
      this.page.warn(
        entry,
        `${fault}; make its backquotes and stars match the msgid's`,
        'bad-translation',
      );
      return undefined;
    }
    if (!asWritten) this.coverage.repaired++;
    this.countAsTranslated(message);
    return relink(nodes, originals);
  }

  translatePlain(value: string): string | undefined {
    const entry = this.lookUp(value);
    if (entry) this.countAsTranslated(value);
    return entry?.text;
  }

  isMostlyUntranslated(): boolean {
    return this.characters.translated < this.characters.all / 2;
  }

  private lookUp(message: string): Line | undefined {
    if (!/\p{L}/u.test(message) && !this.catalogue.has(message)) return undefined;
    this.coverage.messages++;
    this.characters.all += message.length;
    const entry = this.catalogue.get(message);
    return (
      entry && {
        ...entry,
        text: this.page.edition.fillPlaceholders(entry.text).replace(/\s*\p{Cc}+\s*/gu, ' '),
      }
    );
  }

  private countAsTranslated(message: string): void {
    this.coverage.translated++;
    this.characters.translated += message.length;
  }

  /** Parses a translation, unless that would show markup which the original does not show. */
  private parseSoundly(line: Line, originals: Inline[]): Inline[] | undefined {
    const nodes = parseInline([line], {report: () => undefined, boundaries: UNSPACED});
    const isKnown = (node: Inline) =>
      node.type !== 'role' || !node.name || findRole(this.page, node.name);
    const isSound = nodes.every(isKnown) && strayMarkupIn(nodes) <= strayMarkupIn(originals);
    return isSound ? nodes.map((node) => ({...node, at: line})) : undefined;
  }
}

function strayMarkupIn(nodes: Inline[]): number {
  const shown = nodes.map((node) => ('value' in node ? node.value : '')).join(' ');
  return shown.match(STRAY_MARKUP)?.length ?? 0;
}

export function coverageOf(translators: Translator[]): Coverage {
  const total = (key: keyof Coverage) =>
    translators.reduce((sum, {coverage}) => sum + coverage[key], 0);
  return {
    messages: total('messages'),
    translated: total('translated'),
    repaired: total('repaired'),
    rejected: total('rejected'),
  };
}
