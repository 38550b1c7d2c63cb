import type {Problem} from '../../support/problem.ts';
import type {Document} from '../mdx/document.ts';
import type {Place} from '../mdx/lines.ts';
import type {Site} from './site.ts';

/** An error fails `check`. A fatal one leaves no whole page to publish, and stops a build too. */
export type Level = 'fatal' | 'error' | 'warning';

export interface Finding extends Place {
  /** What is wrong, then the remedy. */
  message: string;
  /** If this is less grave than the rule's other findings. */
  level?: Level;
}

export interface ContentProblem extends Problem {
  isFatal: boolean;
}

/** Looks at one page alone. */
export type PageRule = (page: Document) => Iterable<Finding>;

/** Looks at how pages, files and redirects fit together. */
export type SiteRule = (site: Site) => Iterable<Finding & {file: string}>;

/** Rules by id. */
export type RuleTable<Rule> = Record<string, [level: Level, rule: Rule]>;

export function problemsFrom<Subject>(
  rules: RuleTable<(subject: Subject) => Iterable<Finding>>,
  subject: Subject,
  file = '',
): ContentProblem[] {
  return Object.entries(rules).flatMap(([rule, [usual, find]]) =>
    Array.from(find(subject), ({level = usual, ...finding}) => ({
      file,
      ...finding,
      severity: level === 'warning' ? level : 'error',
      isFatal: level === 'fatal',
      rule,
    })),
  );
}
