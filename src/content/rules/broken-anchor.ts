import {didYouMean} from '../../support/wording.ts';
import {at} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';

export const brokenAnchor: SiteRule = function* ({links, pages, pageAt}) {
  for (const link of links) {
    const {target} = link;
    if (target.kind === 'external' || target.kind === 'file' || !target.anchor) continue;
    const id = target.kind === 'page' ? target.id : pageAt(target.address);
    const page = id === undefined ? undefined : pages.get(id);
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
