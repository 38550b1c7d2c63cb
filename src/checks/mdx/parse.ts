import type {Root} from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import {unified, type PluggableList} from 'unified';
import {syntaxPlugins} from '../../content/parse.ts';
import {explain, type SyntaxMistake} from './explain.ts';
import {sourceMarks} from './source-marks.ts';

/** Each one costs another parse of the page. */
const MAX_MISTAKES = 10;

const SIGNS_OF_GFM = [
  /\|\s*-|-\s*\||:-|-:/, // The rule under a table's head.
  /(?<!\]\()https?:\/\/|(?<!:\/\/)www\.|[\w.+-]@[\w.-]/i, // An address outside a link.
  /\[\^|\[[\sx]\]|~/i, // A footnote, a task or a strikethrough.
];

const parserWith = (plugins: PluggableList) =>
  unified()
    .data('fromMarkdownExtensions', [sourceMarks])
    .use(remarkParse)
    .use(remarkMdx)
    .use(plugins)
    .freeze();

const fullParser = parserWith(syntaxPlugins);
// GFM looks at every word and line, which takes a third of the time; most pages use none of it.
const leanParser = parserWith(syntaxPlugins.filter((plugin) => plugin !== remarkGfm));

/**
 * Parses as the site does, but reads on past a stray `<` or `{`, so that one run finds the page's
 * other problems too. Any other mistake leaves no tree.
 */
export function parseForgivingly(text: string): {tree?: Root; mistakes: SyntaxMistake[]} {
  const parser = SIGNS_OF_GFM.some((sign) => sign.test(text)) ? fullParser : leanParser;
  const mistakes: SyntaxMistake[] = [];
  for (let rest = text; mistakes.length < MAX_MISTAKES;) {
    try {
      return {tree: parser.parse(rest), mistakes};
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
