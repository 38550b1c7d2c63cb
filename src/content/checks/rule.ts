import type {Problem} from '../../support/problem.ts';
import type {Document} from '../mdx/document.ts';
import type {Place} from '../mdx/lines.ts';
import type {Site} from './site.ts';

export interface Finding extends Place {
  /** What is wrong, then the remedy. */
  message: string;
}

/** Looks at one page alone. */
export type PageRule = (page: Document) => Iterable<Finding>;

/** Looks at how pages, files and redirects fit together. */
export type SiteRule = (site: Site) => Iterable<Finding & {file: string}>;

/** Rules by id. */
export type RuleTable<Rule> = Record<string, [severity: Problem['severity'], rule: Rule]>;
