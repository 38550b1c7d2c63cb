import type {SiteRule} from '../rule.ts';

export const redirectSyntax: SiteRule = ({redirects}) => redirects.problems;
