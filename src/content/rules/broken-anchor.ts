import {didYouMean} from '../../support/wording.ts';
import {at} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';

export const brokenAnchor: SiteRule = function* ({links, pages}) {
  for (const link of links) {
    const {target} = link;
    if (target.kind === 'external' || !target.anchor) continue;
    const page = link.destination && pages.get(link.destination.id);
    // A partial's own anchors are those of whichever page imports it, and code can add any.
    if (page?.script?.runs || (page === link.page && page.isPartial)) continue;
    if (!page?.isParsed || page.anchors.includes(target.anchor)) continue;
    const remedy = didYouMean(
      `#${target.anchor}`,
      page.anchors.map((anchor) => `#${anchor}`),
      `add {/* #${target.anchor} */} to a heading there`,
    );
    const where = page === link.page ? 'this page' : page.file;
    yield {...at(link), message: `no anchor "#${target.anchor}" in ${where}; ${remedy}`};
  }
};
