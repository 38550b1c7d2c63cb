import type {SiteRule} from '../checks/rule.ts';

export const redirectSyntax: SiteRule = ({redirects}) => redirects.problems;
