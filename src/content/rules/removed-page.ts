import {idOf} from '../addresses.ts';
import type {SiteRule} from '../checks/rule.ts';

export const removedPage: SiteRule = function* ({changes, pages, destinations}) {
  for (const file of changes?.removed ?? []) {
    const id = idOf(file);
    if (!/^docs\/(?!(.*\/)?_).*\.mdx?$/.test(file) || pages.has(id) || destinations.has(id))
      continue;
    const remedy = `add "${id}.mdx new/page.mdx" to a file in redirects/`;
    yield {file, line: 1, message: `this page was removed, and its address now fails; ${remedy}`};
  }
};
