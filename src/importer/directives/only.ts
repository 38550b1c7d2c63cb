import {textOf} from '../rst/index.ts';
import {comment} from '../mdx/builders.ts';
import {defineDirective, type Call} from './directive.ts';

const TRUE_TAGS = new Set(['html', 'format_html', 'builder_html']);

/** Content whose condition fails stays in the page as a comment. */
const conditional = (test: (call: Call) => boolean | undefined, fault: string, remedy: string) =>
  defineDirective({
    argument: 'required',
    body: 'sections',
    run: (call) => {
      const {page, at, value, children, source, labels} = call;
      const holds = test(call);
      if (holds === undefined)
        page.warn(at, `"${value}" ${fault}, so the content is shown; ${remedy}`, 'bad-directive');
      if (holds === false) return comment(textOf(source).trimEnd());
      page.targets.keepWaiting(labels);
      return page.blocks(children);
    },
  });

export const only = conditional(
  ({value}) => evaluate(value),
  'is no condition',
  'join tags with and, or, not',
);

export const ifconfig = conditional(
  ({page, value}) => page.edition.checkout.conf.holds(value),
  'cannot be told from the text of conf.py',
  'write its settings out there',
);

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
