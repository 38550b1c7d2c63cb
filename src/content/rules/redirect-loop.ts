import type {RedirectRule} from '../redirects.ts';
import type {SiteRule} from '../checks/rule.ts';
import type {Site} from '../checks/site.ts';

/** The pages on the way from a rule's start back to that start, if it never reaches a live page. */
export function loopOf({from, to}: RedirectRule, site: Site): string[] | undefined {
  if (site.pages.has(from) || site.destinations.has(from)) return undefined;
  const routes = new Map([[to, [from, to]]]);
  for (const [page, route] of routes) {
    if (page === from) return route;
    for (const next of site.redirects.rules) {
      if (next.from === page && !routes.has(next.to)) routes.set(next.to, [...route, next.to]);
    }
  }
  return undefined;
}

export const redirectLoop: SiteRule = function* (site) {
  const reported = new Set<string>();
  // The newest rule is the one that closed the loop.
  for (const rule of site.redirects.rules.toReversed()) {
    const loop = reported.has(rule.from) ? undefined : loopOf(rule, site);
    if (!loop) continue;
    for (const page of loop) reported.add(page);
    const message = `the redirects go round in a loop (${loop.join(' → ')}); point one at a page`;
    yield {file: rule.file, line: rule.line, message};
  }
};
