import type {Nodes} from 'mdast';
import {isFuzzy, type Entry} from '../../content/catalogues/catalogue.ts';
import {translateLabels} from '../../content/catalogues/labels.ts';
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
import {convertInline} from '../convert/inline.ts';
import type {Page} from '../convert/page.ts';
import type {Flow, Phrasing} from '../mdx/builders.ts';
import {findRole} from '../roles/index.ts';
import type {SourceCatalogue} from './catalogues.ts';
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
  /** The entry from which each translated node was made. */
  readonly origins = new WeakMap<Nodes, Entry>();
  /** Those whose markup is beyond repair. */
  readonly faulty = new Set<Entry>();
  /** Whether the page has such a one, or a fuzzy one. */
  hasDoubts = false;
  private readonly characters = {all: 0, translated: 0};

  constructor(
    private readonly page: Page,
    readonly catalogue: SourceCatalogue | undefined,
  ) {}

  /** Converts the translation of `text`, which was parsed into `originals`, if there is a sound one. */
  convert(text: Text, originals: Inline[]): Phrasing[] | undefined {
    const message = collapseSpace(textOf(text));
    const entry = this.lookUp(message);
    if (!entry) return undefined;
    const line = this.lineOf(entry);
    const [written = line] = message.endsWith('::') ? withoutLiteralMarker([line]) : [line];
    const asWritten = this.parseSoundly(written, originals);
    const nodes =
      asWritten ?? this.parseSoundly({...written, text: repairMarkup(written.text)}, originals);
    if (!nodes) return this.reject(entry, written);
    if (!asWritten) this.coverage.repaired++;
    this.countAsTranslated(message);
    return this.madeFrom(entry, convertInline(relink(nodes, originals), this.page));
  }

  translatePlain(value: string): string | undefined {
    const entry = this.lookUp(value);
    if (entry) this.countAsTranslated(value);
    return entry && this.lineOf(entry).text;
  }

  /** The last step before the page is written. */
  finish(children: Flow[]): void {
    const {characters, page} = this;
    translateLabels({type: 'root', children}, page.edition.language);
    if (characters.translated < characters.all / 2) page.frontMatter.untranslated = true;
  }

  private get includesDoubtful(): boolean {
    return this.page.edition.catalogues?.includesDoubtful ?? false;
  }

  private lookUp(message: string): Entry | undefined {
    const entry = this.catalogue?.entries.get(message);
    if (!/\p{L}/u.test(message) && !entry) return undefined;
    this.coverage.messages++;
    this.characters.all += message.length;
    if (!entry || !isFuzzy(entry)) return entry;
    this.hasDoubts = true;
    return this.includesDoubtful ? entry : undefined;
  }

  private lineOf({translation, line = 1}: Entry): Line {
    const filled = this.page.edition.fillPlaceholders(translation.trim());
    const text = filled.replace(/\s*\p{Cc}+\s*/gu, ' ');
    return {text, file: this.catalogue?.file ?? '', line, column: 1};
  }

  private reject(entry: Entry, line: Line): Phrasing[] | undefined {
    this.faulty.add(entry);
    this.hasDoubts = true;
    if (this.includesDoubtful) return this.madeFrom(entry, [{type: 'text', value: line.text}]);
    this.coverage.rejected++;
    const fault = `the markup of this translation is faulty, so ${this.page.file} shows the English`;
    const remedy = "make its backquotes and stars match the msgid's";
    this.page.warn(line, `${fault}; ${remedy}`, 'bad-translation');
    return undefined;
  }

  private madeFrom(entry: Entry, nodes: Phrasing[]): Phrasing[] {
    for (const node of nodes) this.origins.set(node, entry);
    return nodes;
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
