import {placeAt} from '../mdx/lines.ts';
import type {PageRule} from '../checks/rule.ts';
import {conflictsIn} from './conflict-marker.ts';

export const mdxSyntax: PageRule = function* (page) {
  // Conflict markers upset the parser in many ways, and have a rule of their own.
  if (page.mistakes.length === 0 || (!page.tree && conflictsIn(page).length > 0)) return;
  // To any other reader of an .md file a stray < or { is text, and the site shows it so.
  const level = page.tree && page.file.endsWith('.md') ? 'error' : 'fatal';
  for (const {offset, message} of page.mistakes)
    yield {...placeAt(page.text, offset), message, level};
};
