import type {SiteRule} from '../checks/rule.ts';

export const shadowedRedirect: SiteRule = ({redirects, pages}) =>
  redirects.rules
    .filter(({from}) => pages.has(from))
    .map(({from, file, line}) => ({
      file,
      line,
      message: `"${from}" is a live page, so this rule is ignored; remove the rule or the page`,
    }));
