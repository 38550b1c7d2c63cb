import type {FrontMatter, ToctreeEntry} from '../front-matter.ts';
import type {PlainData} from '../plain-data.ts';
import type {Problem} from '../../support/problem.ts';

/** A page is compiled to data, not to code: src/components/Page turns this into React elements. */
export type PageNode = string | PageElement;

/** A lower-case name is an HTML element, and a capitalised one a component. */
export type PageElement = [name: string, props: Record<string, PlainData>, ...children: PageNode[]];

export interface PageLink {
  /** A page's id. */
  to: string;
  anchor?: string;
  line: number;
  column: number;
}

export interface Fingerprint {
  /** Of the content; '' for a file that is missing. */
  digest: string;
  /** The file's size and time of change, which spare reading it while they stay the same. */
  stamp?: string;
}

export interface CompiledPage {
  id: string;
  title: string;
  /** From the front matter, or else the start of the first paragraph. */
  description: string;
  frontMatter: FrontMatter;
  toctree: ToctreeEntry[];
  body: PageNode[];
  /** The outline beside the page. `value` is HTML. */
  toc: {value: string; id: string; level: number}[];
  anchors: string[];
  links: PageLink[];
  /** The names of the components in `body`. */
  components: string[];
  /** The pictures and downloads to publish: the file in the content folder, by published name. */
  media: Record<string, string>;
  /** Each file that went into the page, its own included, by path in the content folder. */
  inputs: Record<string, Fingerprint>;
  problems: Problem[];
}
