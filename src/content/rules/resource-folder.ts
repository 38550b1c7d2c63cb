import {at} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';

/** A file that several pages share may be in the folder of any one of them. Docusaurus's have no such rule. */
export const resourceFolder: SiteRule = function* ({resources}) {
  const reported = new Set<unknown>();
  for (const [file, links] of resources) {
    const [link] = links;
    if (!link || reported.has(link)) continue;
    if (links.some(({page}) => page.isConventional || file.startsWith(`docs/${page.id}/`)))
      continue;
    reported.add(link);
    const message = `"${link.url}" is outside this page's folder; move it to docs/${link.page.id}/`;
    yield {...at(link), message};
  }
};
