import {didYouMean} from '../../support/wording.ts';
import type {SiteRule} from '../checks/rule.ts';
import {placeAt} from '../mdx/lines.ts';

export const pagination: SiteRule = function* ({published}) {
  const ids = Array.from(published.values(), ({docId}) => docId);
  for (const {file, text, frontMatter} of published.values()) {
    for (const field of ['pagination_prev', 'pagination_next'] as const) {
      const id = frontMatter[field];
      if (!id || ids.includes(id)) continue;
      const remedy = didYouMean(id, ids, 'give its path from docs/, or null');
      const message = `"${field}" names "${id}", which is not a page; ${remedy}`;
      yield {file, ...placeAt(text, text.indexOf(field)), message};
    }
  }
};
