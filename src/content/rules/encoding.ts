import type {PageRule} from '../checks/rule.ts';

/** UTF-8 and UTF-16 can be told from their bytes. Anything else is read as Windows-1252. */
export const encoding: PageRule = function* (page) {
  if (page.guessedLine === undefined) return;
  yield {
    line: page.guessedLine,
    message: 'the page is not in UTF-8, so its accents are a guess; save it as UTF-8',
  };
};
