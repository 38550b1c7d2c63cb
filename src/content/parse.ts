import type {Root} from 'mdast';
import type {Extension} from 'mdast-util-from-markdown';
import type {Construct, State} from 'micromark-util-types';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import {unified, type PluggableList, type Processor} from 'unified';
import {parseOlderForms} from './mdx/older-forms.ts';

const COLON = ':'.charCodeAt(0);

const nameAndBracket: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const inName: State = (code) => {
      const character = code !== null && code > 0 ? String.fromCharCode(code) : '';
      if (/[\w-]/.test(character)) {
        effects.consume(code);
        return inName;
      }
      effects.exit('data');
      return character === '[' ? ok(code) : nok(code);
    };
    return (colon) => {
      effects.enter('data');
      effects.consume(colon);
      return inName;
    };
  },
};

const plainColon: Construct = {
  tokenize(effects, ok, nok) {
    return effects.check(nameAndBracket, nok, (colon) => {
      effects.enter('data');
      effects.consume(colon);
      effects.exit('data');
      return ok;
    });
  },
};

/** Keeps `10:30` and `res:partner` as text: only `:name[` starts an inline directive. */
function remarkPlainColons(this: Processor): void {
  (this.data().micromarkExtensions ??= []).push({text: {[COLON]: plainColon}});
}

/**
 * Trying for an e-mail address at each word takes a sixth of the parser's time, and GFM finds
 * them in the finished tree as well.
 */
function remarkLateEmails(this: Processor): void {
  for (const extension of this.data().micromarkExtensions ?? []) {
    const remaining = Object.entries(extension.text ?? {})
      .map(
        ([code, all = []]) =>
          [code, [all].flat().filter(({name}) => name !== 'emailAutolink')] as const,
      )
      .filter(([, constructs]) => constructs.length > 0);
    extension.text = Object.fromEntries(remaining);
  }
}

const SIGNS_OF_GFM = [
  /\|\s*-|-\s*\||:-|-:/, // The rule under a table's head.
  /(?<!\]\()https?\\?:\/\/|(?<!:\/\/)www\\?\.|[\w.+-]\\?@[\w.-]/i, // An address outside a link.
  /&#?\w+;/, // It may spell a part of one.
  /\[\^|\[[\sx]\]|~/i, // A footnote, a task or a strikethrough.
];

/** `extensions` may add to the tree, and not to the syntax. */
export function mdxParser(extensions: Extension[] = []): (text: string, unwraps?: boolean) => Root {
  const parserWith = (gfm: PluggableList) =>
    unified()
      .data('fromMarkdownExtensions', [...extensions])
      .use(remarkParse)
      .use([remarkMdx, remarkFrontmatter, ...gfm])
      .use(remarkMath, {singleDollarTextMath: false})
      .use([remarkDirective, remarkPlainColons])
      .freeze();
  // GFM looks at every word and line, which takes a third of the time; most pages use none of it.
  const [full, lean] = [parserWith([remarkGfm, remarkLateEmails]), parserWith([])];
  const parse = (text: string) =>
    (SIGNS_OF_GFM.some((sign) => sign.test(text)) ? full : lean).parse(text);
  return (text, unwraps = false) => parseOlderForms(text, parse, unwraps);
}

/** Throws a `VFileMessage`, with a line and a column, if the text is not MDX. */
export const parseMdx = mdxParser();
