import type {Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {element, inlineElement, type Flow} from '../mdx/builders.ts';
import type {Role} from '../roles/role.ts';
import {COMMON, defineDirective} from './directive.ts';

/** Classes that carry meaning, and the site's class for each. */
const MEANINGS = new Map([
  ['good-example', 'good-example'],
  ['alert-success', 'good-example'],
  ['bad-example', 'bad-example'],
  ['alert-danger', 'bad-example'],
]);

/** The colours of text that the site has, under Bootstrap's names and under others for them. */
const COLOURS = new Map(
  Object.entries({
    'text-success': 'good green success',
    'text-warning': 'meh orange yellow warning',
    'text-danger': 'bad red danger',
    'text-info': 'blue info',
    'text-primary': 'violet purple',
    'text-muted': 'grey gray muted text-secondary',
  }).flatMap(([colour, names]) => [colour, ...names.split(' ')].map((name) => [name, colour])),
);

export const colourOf = (classes: string[]) =>
  classes.map((name) => COLOURS.get(name)).find(Boolean);

/** Keeps the classes that the site has a look for. The rest styled another theme, and are counted. */
export function withClasses(page: Page, at: Position, classes: string[], blocks: Flow[]): Flow[] {
  if (classes.length === 0) return blocks;
  const className =
    classes.map((name) => MEANINGS.get(name)).find(Boolean) ??
    colourOf(classes.filter((name) => name.startsWith('text-')));
  if (!className) page.tally('theme-class', at);
  const canWrap = blocks.length > 0 && blocks.every((block) => block.type !== 'heading');
  return className && canWrap ? [element('div', {className}, blocks)] : blocks;
}

/** A role of the author's own gives its text a class. */
export function classedRole(base: Role, classes: string[]): Role {
  const className = colourOf(classes);
  return (node, page) => {
    const content = [base(node, page)].flat();
    if (className) return inlineElement('span', {className}, content);
    if (classes.length > 0) page.tally('theme-class', node.at);
    return content;
  };
}

export const classed = defineDirective({
  argument: 'optional',
  options: COMMON,
  body: 'blocks',
  run: ({page, at, value, children}) =>
    withClasses(page, at, value.match(/\S+/g) ?? [], page.blocks(children)),
});

/** Without content, its classes go to the block that follows. */
export const rstClass = defineDirective({
  argument: 'required',
  body: 'blocks',
  run: (call) => {
    if (call.children.length > 0) return classed.run(call);
    call.page.scope.nextClasses = call.value.split(' ');
    call.page.targets.keepWaiting(call.labels);
    return [];
  },
});
