import {fileOf} from '../addresses.ts';
import type {Problem} from '../../support/problem.ts';
import {didYouMean} from '../../support/wording.ts';
import type {CompiledPage} from './compiled-page.ts';

export function brokenLinks(
  page: CompiledPage,
  pages: ReadonlyMap<string, CompiledPage>,
): Problem[] {
  return page.links.flatMap(({to, anchor, line, column}): Problem[] => {
    const place = {file: fileOf(page.id), line, column, severity: 'error'} as const;
    const target = pages.get(to);
    if (!target) {
      const remedy = didYouMean(to, pages.keys(), 'add the page, or correct the link');
      return [{...place, message: `no page "${to}"; ${remedy}`, rule: 'broken-link'}];
    }
    // A page that failed to compile has lost anchors that are there in its text.
    if (!anchor || target.anchors.includes(anchor) || target.problems.length > 0) return [];
    const remedy = didYouMean(anchor, target.anchors, 'link to one of its headings');
    return [
      {
        ...place,
        message: `no anchor "${anchor}" in ${fileOf(to)}; ${remedy}`,
        rule: 'broken-anchor',
      },
    ];
  });
}
