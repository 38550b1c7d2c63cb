import {textOf} from '../rst/index.ts';
import {anchor, type Flow} from '../mdx/builders.ts';
import {COMMON, defineDirective} from './directive.ts';

/** MathJax takes a bare `$` for a dollar sign, and KaTeX for the end of the formula. */
export function toKatex(formula: string): string {
  return formula.replace(/\\[^]|\$/g, (token) => (token === '$' ? '\\$' : token));
}

export const math = defineDirective({
  argument: 'optional',
  options: [...COMMON, 'label', 'nowrap'],
  body: 'text',
  run: ({page, argument, content, options}) => {
    const formulas = [textOf(argument), ...textOf(content).split(/\n\n+/)].filter(Boolean);
    const blocks = formulas.map((formula): Flow => ({
      type: 'math',
      value: toKatex(aligned(formula)),
    }));
    const label = options.get('label') ?? options.get('name');
    if (!label) return blocks;
    const id = page.ids.forObject(label, 'equation');
    page.define('equation', label, id);
    return [anchor(id), ...blocks];
  },
});

/** Sphinx lines up a formula of several lines without being asked. */
function aligned(formula: string): string {
  const needsEnvironment = /\\\\|(?<!\\)&/.test(formula) && !formula.includes('\\begin{');
  return needsEnvironment ? `\\begin{aligned}\n${formula}\n\\end{aligned}` : formula;
}
