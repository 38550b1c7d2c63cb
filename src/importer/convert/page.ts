import type {Heading} from 'mdast';
import type {FrontMatter} from '../../content/front-matter.ts';
import type {Problem} from '../../support/problem.ts';
import {
  parseInline,
  type Block,
  type Document,
  type Inline,
  type Position,
  type Report,
  type Text,
} from '../rst/index.ts';
import type {PythonSources} from '../autodoc/sources.ts';
import type {Checkout} from '../checkout/checkout.ts';
import type {SourceFile} from '../checkout/source-tree.ts';
import {LIMITS} from '../limits.ts';
import {element, inlineElement, type Flow, type Phrasing} from '../mdx/builders.ts';
import {Footnotes} from '../references/footnotes.ts';
import {declareInlineTargets} from '../references/hyperlinks.ts';
import {Ids} from '../references/ids.ts';
import type {Inventories} from '../references/inventories.ts';
import type {Landmark, Numbered} from '../references/numbers.ts';
import type {Definition, DefinitionKind, Project} from '../references/project.ts';
import {Targets, type Target} from '../references/targets.ts';
import type {Role} from '../roles/role.ts';
import type {Tally} from '../tallies.ts';
import type {Catalogues} from '../translation/catalogues.ts';
import type {Translator} from '../translation/translator.ts';
import {convertBlocks} from './blocks.ts';
import {convertInline} from './inline.ts';

/** What is the same for every page of an import. */
export interface Edition {
  checkout: Checkout;
  version: string;
  language: string;
  inventories: Inventories;
  catalogues?: Catalogues;
  python?: PythonSources;
  fillPlaceholders: (text: string) => string;
}

/** What directives such as `highlight` and `currentmodule` set for the rest of the page. */
interface Scope {
  domain: string;
  defaultRole: string;
  roles: Map<string, Role>;
  highlight?: string;
  program?: string;
  modules: {py?: string; js?: string};
  /** The class or object whose description is open. */
  owners: {py?: string; js?: string};
  /** Classes that `rst-class` gives to the next block. */
  nextClasses: string[];
  /** The group under which each label of a synced tab was first seen. */
  tabGroups: Map<string, string>;
  /** Whether the page refers to something by its number. */
  citesNumbers?: boolean;
  /** Whether it includes one of docutils' lists of characters. */
  hasEntities?: boolean;
}

export interface Section {
  node: Heading;
  id: string;
}

/** One page on its way from RST to mdast: all that a directive or a role can ask for or change. */
export class Page {
  readonly frontMatter: FrontMatter = {};
  readonly problems: Problem[] = [];
  readonly warn: Report = (at, message, rule) => {
    if (this.problems.length >= LIMITS.warningsPerPage) this.unlistedWarnings++;
    else
      this.problems.push({
        file: at.file,
        line: at.line,
        column: at.column,
        severity: 'warning',
        message,
        rule,
      });
  };
  unlistedWarnings = 0;
  readonly tallies: Tally[] = [];

  readonly scope: Scope = {
    domain: 'py',
    defaultRole: 'literal',
    roles: new Map(),
    modules: {},
    owners: {},
    nextClasses: [],
    tabGroups: new Map(),
  };
  readonly ids = new Ids();
  /** The ids that are places on the page. Others are only kept from being given out again. */
  readonly anchors = new Set<string>();
  readonly targets = new Targets(this.warn);
  readonly footnotes = new Footnotes(this);
  anonymousReferences = 0;
  readonly landmarks: Landmark[] = [];
  readonly sections: Section[] = [];
  readonly definitions: Definition[] = [];
  /** Pictures and downloads, by their path under docs/. */
  readonly resources = new Map<string, SourceFile>();
  readonly includedFiles: string[] = [];
  /** How much text includes and substitutions have added, to be held against the limits. */
  readonly growth = {included: 0, substituted: 0};
  readonly openSubstitutions: string[] = [];
  /** The fields that open the page, such as `:show-toc:`. */
  readonly fields = new Set<string>();

  document?: Document;
  translator?: Translator;
  title = '';
  body: Flow[] = [];
  private readonly tasks: ((project: Project) => void)[] = [];

  constructor(
    readonly edition: Edition,
    readonly source: SourceFile,
    /** Sphinx's name for the page. */
    readonly name: string,
    /** The site's name for it, which differs only if the other cannot be an address. */
    readonly id: string,
  ) {}

  get file(): string {
    return this.source.name;
  }

  /** Counts a loss that is reported once for the whole import. */
  tally(rule: Tally['rule'], at: Position): void {
    this.tallies.push({rule, at});
  }

  blocks(nodes: Block[]): Flow[] {
    return convertBlocks(nodes, this);
  }

  parse(text: Text): Inline[] {
    return parseInline(text, {report: this.warn});
  }

  /** Converts text that readers see, in their language. Anchors always come from the original. */
  inline(text: Text, nodes = this.parse(text)): Phrasing[] {
    const anchors = declareInlineTargets(this, nodes);
    return [...anchors, ...(this.translator?.convert(text, nodes) ?? convertInline(nodes, this))];
  }

  /** The translation of text that has no markup, such as a picture's description. */
  translatePlain(value: string): string {
    return this.translator?.translatePlain(value) ?? value;
  }

  /** Notes that `id` is a place on this page, and returns it. */
  place(id: string): string {
    this.anchors.add(id);
    return id;
  }

  define(kind: DefinitionKind, name: string, id: string): void {
    this.definitions.push({kind, name, page: this, id: this.place(id)});
  }

  /** Notes something that may get a number, and the labels that refer to it. */
  mark(landmark: Numbered, labels: Pick<Target, 'landmark'>[]): void {
    this.landmarks.push(landmark);
    for (const label of labels) label.landmark = landmark;
  }

  /** Inline content that depends on other pages. Until they are all read it is `meanwhile`. */
  later(meanwhile: Phrasing[], resolve: (project: Project) => Phrasing[]): Phrasing {
    const fragment = inlineElement(null, {}, meanwhile);
    this.tasks.push((project) => (fragment.children = resolve(project)));
    return fragment;
  }

  laterBlocks(resolve: (project: Project) => Flow[]): Flow {
    const fragment = element(null);
    this.tasks.push((project) => (fragment.children = resolve(project)));
    return fragment;
  }

  resolve(project: Project): void {
    for (const task of this.tasks.splice(0)) task(project);
  }
}
