import type {RedirectRule} from '../redirects.ts';
import type {SiteRule} from '../checks/rule.ts';

export const duplicateRedirect: SiteRule = function* ({redirects}) {
  const earlier = new Map<string, RedirectRule>();
  for (const rule of redirects.rules) {
    const other = earlier.get(rule.from);
    earlier.set(rule.from, rule);
    if (!other) continue;
    const message = `"${rule.from}" already has a rule at ${other.file}:${other.line}; keep one`;
    yield {file: rule.file, line: rule.line, message};
  }
};
