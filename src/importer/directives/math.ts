import type {Math} from 'mdast-util-math';
import {textOf} from '../rst/index.ts';
import {anchor} from '../mdx/builders.ts';
import type {Definition} from '../references/project.ts';
import {COMMON, defineDirective} from './directive.ts';

const NUMBERS_ITSELF = /\\tag\b|\\begin\{(align|alignat|equation|gather)\}/;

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
    const blocks = formulas.map((formula): Math => ({
      type: 'math',
      value: toKatex(aligned(formula)),
    }));
    const label = options.get('label') ?? options.get('name');
    const show = (number: string) => {
      const [first] = blocks;
      if (first && !NUMBERS_ITSELF.test(first.value)) first.value += `\n\\tag{${number}}`;
    };
    if (!label) {
      if (page.edition.checkout.conf.get('math_number_all'))
        page.mark({kind: 'equation', show}, []);
      return blocks;
    }
    const id = page.place(page.ids.forObject(label, 'equation'));
    const definition: Definition = {kind: 'equation', name: label, page, id};
    page.definitions.push(definition);
    page.mark({kind: 'equation', show}, [definition]);
    return [anchor(id), ...blocks];
  },
});

/** Sphinx lines up a formula of several lines without being asked. */
function aligned(formula: string): string {
  const needsEnvironment = /\\\\|(?<!\\)&/.test(formula) && !formula.includes('\\begin{');
  return needsEnvironment ? `\\begin{aligned}\n${formula}\n\\end{aligned}` : formula;
}
