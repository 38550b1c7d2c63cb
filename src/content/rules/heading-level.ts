import {placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

export const headingLevel: PageRule = function* (page) {
  let previous = 1;
  for (const heading of page.all('heading')) {
    if (heading.depth > previous + 1) {
      const remedy = `start it with ${'#'.repeat(previous + 1)}`;
      const message = `this heading skips from level ${previous} to ${heading.depth}; ${remedy}`;
      yield {...placeOf(heading), message};
    }
    previous = heading.depth;
  }
};
