import type {Message} from '../catalogues/templates.ts';
import type {ContentProblem} from '../checks/rule.ts';
import type {Listing} from '../directory.ts';
import type {Reference} from '../mdx/references.ts';
import type {Page} from '../pages.ts';
import type {PlainData} from '../plain-data.ts';

/** A page is compiled to data, not to code: src/components/Page turns this into React elements. */
export type PageNode = string | PageElement;

/**
 * A lower-case name is an HTML element, and a capitalised one a component. What starts with `$` is
 * settled later:
 * - `$Name` is a component or a partial that the page imports, and `$` the value of its `$code`;
 * - `$props` is the number of the expression that gives further props;
 * - `$files` names the published file for each of some props;
 * - `$link` is an address as it was written, until the pages are linked.
 */
export type PageElement = [name: string, props: Record<string, PlainData>, ...children: PageNode[]];

export interface Fingerprint {
  /** Of the content; '' for a file that is missing. */
  digest: string;
  /** The file's size and time of change, which spare reading it while they stay the same. */
  stamp?: string;
}

export interface Inspection {
  /** Without a tree, the page's anchors and references are unknown. */
  isParsed: boolean;
  anchors: string[];
  references: Reference[];
  problems: ContentProblem[];
}

export interface Rendition {
  title: string;
  /** From the front matter, or else the start of the first paragraph. */
  description: string;
  /** The published name of the picture for link previews. */
  image?: string;
  /** Empty if the page has a fatal problem. */
  body: PageNode[];
  /** The names of the components in `body`. */
  components: string[];
  /** The pictures and downloads to publish: the file in the content folder, by published name. */
  media: Record<string, string>;
  script?: Script;
}

/** The JavaScript of a page that has some, which may hold JSX. */
export interface Script {
  /** Its `import` and `export` lines, and the names that they declare. */
  statements: string;
  names: string[];
  /** By their number in the body. */
  expressions: string[];
  /** The address of each partial, by its name. */
  partials: Record<string, string>;
  /** False if it only imports partials and the theme's components, and so need not run. */
  runs: boolean;
}

/** A page as it is cached: all that does not depend on other pages. */
export interface AnalysedPage extends Page, Inspection, Rendition {
  /** Each file that went into the page, its own included, by path in the content folder. */
  inputs: Record<string, Fingerprint>;
  messages?: Message[];
}

/** A page with its address, its partials in their places, and its links leading to addresses. */
export interface CompiledPage extends AnalysedPage, Listing {
  /** It is only for other pages to import, and is not published. */
  isPartial: boolean;
}
