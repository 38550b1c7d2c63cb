import {ELEMENTS, placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';
import {givenId} from '../outline.ts';

export const duplicateAnchor: PageRule = function* (page) {
  const lines = new Map<string, number>();
  for (const node of page.all('heading', 'containerDirective', ...ELEMENTS)) {
    const id = givenId(node);
    if (!id) continue;
    const first = lines.get(id);
    if (first === undefined) lines.set(id, placeOf(node).line);
    else {
      const message = `the id "${id}" is already on line ${first}, so no link can lead here; change one`;
      yield {...placeOf(node), message};
    }
  }
};
