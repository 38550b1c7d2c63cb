import {didYouMean} from '../../problems/wording.ts';
import {at, pageAt} from '../links.ts';
import type {SiteRule} from '../rule.ts';

export const brokenAnchor: SiteRule = function* ({links, pages}) {
  for (const link of links) {
    const {target} = link;
    if (target.kind === 'external' || target.kind === 'file' || !target.anchor) continue;
    const page = pages.get(target.kind === 'page' ? target.id : pageAt(target.address));
    if (!page?.isParsed || page.anchors.has(target.anchor)) continue;
    const remedy = didYouMean(
      `#${target.anchor}`,
      [...page.anchors].map((id) => `#${id}`),
      `add {/* #${target.anchor} */} to a heading there`,
    );
    const where = page === link.page ? 'this page' : page.file;
    yield {...at(link), message: `no anchor "#${target.anchor}" in ${where}; ${remedy}`};
  }
};
