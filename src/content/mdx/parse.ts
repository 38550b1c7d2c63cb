import type {Root} from 'mdast';
import {mdxParser} from '../parse.ts';
import {explain, type SyntaxMistake} from './explain.ts';
import {sourceMarks} from './source-marks.ts';

/** Each one costs another parse of the page. */
const MAX_MISTAKES = 10;

const parse = mdxParser([sourceMarks]);

/**
 * Parses as the site does, but reads on past a stray `<` or `{`, so that one run finds the page's
 * other problems too. Any other mistake leaves no tree.
 */
export function parseForgivingly(text: string): {tree?: Root; mistakes: SyntaxMistake[]} {
  const mistakes: SyntaxMistake[] = [];
  for (let rest = text; mistakes.length < MAX_MISTAKES;) {
    try {
      return {tree: parse(rest), mistakes};
    } catch (error) {
      const mistake = explain(error, rest);
      if (mistake.offset === mistakes.at(-1)?.offset) break;
      mistakes.push(mistake);
      const {offset, strayLength} = mistake;
      if (strayLength === undefined) break;
      rest = rest.slice(0, offset) + '?'.repeat(strayLength) + rest.slice(offset + strayLength);
    }
  }
  return {mistakes};
}
