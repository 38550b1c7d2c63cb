import {placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

export const pageTitle: PageRule = function* (page) {
  const [first, ...others] = page.all('heading').filter(({depth}) => depth === 1);
  const mayBePartial = /(^|\/)_/.test(page.id);
  if (page.tree && !first && !mayBePartial && page.frontMatter.title === undefined) {
    yield {line: 1, message: 'the page has no title; start it with "# Title"'};
  }
  for (const heading of others) {
    yield {...placeOf(heading), message: 'the page already has a title; start this one with ##'};
  }
};
