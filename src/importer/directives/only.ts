import {textOf} from '../rst/index.ts';
import {comment} from '../mdx/builders.ts';
import {defineDirective} from './directive.ts';

const TRUE_TAGS = new Set(['html', 'format_html', 'builder_html']);

/** Content for other formats, such as PDF, stays in the page as a comment. */
export const only = defineDirective({
  argument: 'required',
  body: 'sections',
  run: ({page, at, value, children, source, labels}) => {
    const holds = evaluate(value);
    if (holds === undefined) {
      page.warn(
        at,
        `"${value}" is no condition, so the content is shown; join tags with and, or, not`,
        'bad-directive',
      );
    }
    if (holds === false) return comment(textOf(source).trimEnd());
    page.targets.keepWaiting(labels);
    return page.blocks(children);
  },
});

/** Reduces an expression such as `html and not (draft or latex)`, innermost part first. */
export function evaluate(expression: string): boolean | undefined {
  const bit = (holds: boolean) => (holds ? '1' : '0');
  const operators: Record<string, string> = {and: '&', or: '|', not: '!'};
  const symbolOf = (word: string) =>
    (Object.hasOwn(operators, word) && operators[word]) || bit(TRUE_TAGS.has(word));
  let rest = expression.slice(0, 1000).replace(/\w+/g, symbolOf).replaceAll(' ', '');
  for (let before; rest !== before;) {
    before = rest;
    rest = rest
      .replace(/\(([01])\)/g, '$1')
      .replace(/![01]/g, (part) => bit(part === '!0'))
      .replace(/(?<!!)[01]&[01]/g, (part) => bit(part === '1&1'))
      .replace(/(?<![!&])[01]\|[01](?!&)/g, (part) => bit(part !== '0|0'));
  }
  return rest === '1' || (rest === '0' ? false : undefined);
}
