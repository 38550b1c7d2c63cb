import type {Root} from 'mdast';
import {visit} from 'unist-util-visit';
import {mdxParser} from '../parse.ts';
import {explain, type SyntaxMistake} from './explain.ts';
import {sourceMarks} from './source-marks.ts';

/** Each one costs another parse of the page. */
const MAX_MISTAKES = 100;

/** The first of the private-use characters that stand in for stray ones while a page is parsed. */
const STAND_INS = 0xf000;

const parse = mdxParser([sourceMarks]);

/**
 * Parses as the site does, but reads on past a stray `<` or `{`, which stays as text, so that one
 * run finds the page's other problems too. Any other mistake leaves no tree.
 */
export function parseForgivingly(
  text: string,
  unwraps = false,
): {tree?: Root; mistakes: SyntaxMistake[]} {
  const mistakes: SyntaxMistake[] = [];
  const strays: string[] = [];
  for (let rest = text; mistakes.length < MAX_MISTAKES;) {
    try {
      return {tree: withStrays(parse(rest, unwraps), strays), mistakes};
    } catch (error) {
      const mistake = explain(error, rest);
      if (mistake.offset === mistakes.at(-1)?.offset) break;
      mistakes.push(mistake);
      const {offset, strayLength} = mistake;
      if (strayLength === undefined) break;
      const end = offset + strayLength;
      const hidden = rest
        .slice(offset, end)
        .split('')
        .map((stray) => String.fromCharCode(STAND_INS + strays.push(stray) - 1));
      rest = rest.slice(0, offset) + hidden.join('') + rest.slice(end);
    }
  }
  return {mistakes};
}

function withStrays(tree: Root, strays: string[]): Root {
  if (strays.length === 0) return tree;
  visit(tree, 'text', (node) => {
    node.value = node.value.replace(
      /\p{Co}/gu,
      (own) => strays[own.charCodeAt(0) - STAND_INS] ?? own,
    );
  });
  return tree;
}
