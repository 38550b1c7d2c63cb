import {didYouMean} from '../../support/wording.ts';
import type {SiteRule} from '../checks/rule.ts';
import {nearestPath} from '../checks/suggest.ts';
import {loopOf} from './redirect-loop.ts';

export const deadRedirect: SiteRule = function* (site) {
  const {pages, destinations, redirects} = site;
  for (const rule of redirects.rules) {
    const {from, to, anchor, file, line} = rule;
    const page = pages.get(to);
    if (page?.isParsed && anchor && !page.anchors.includes(anchor)) {
      const remedy = didYouMean(anchor, page.anchors, 'remove it from the rule');
      yield {file, line, message: `no anchor "${anchor}" in ${page.file}; ${remedy}`};
    }
    if (page || destinations.has(to) || pages.has(from) || loopOf(rule, site)) continue;
    const guess = nearestPath(to, pages.keys());
    const remedy = guess ? `did you mean "${guess}"?` : 'point the rule at a page, or remove it';
    yield {file, line, message: `"${to}" is not a page, so this rule leads nowhere; ${remedy}`};
  }
};
