import type {ContentProblem} from '../checks/rule.ts';
import type {Reference} from '../mdx/references.ts';
import type {Page} from '../pages.ts';
import type {PlainData} from '../plain-data.ts';

/** A page is compiled to data, not to code: src/components/Page turns this into React elements. */
export type PageNode = string | PageElement;

/** A lower-case name is an HTML element, and a capitalised one a component. */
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
  /** Empty if the page has a fatal problem. */
  body: PageNode[];
  /** The outline beside the page. `value` is HTML. */
  toc: {value: string; id: string; level: number}[];
  /** The names of the components in `body`. */
  components: string[];
  /** The pictures and downloads to publish: the file in the content folder, by published name. */
  media: Record<string, string>;
}

export interface CompiledPage extends Page, Inspection, Rendition {
  /** Each file that went into the page, its own included, by path in the content folder. */
  inputs: Record<string, Fingerprint>;
}
