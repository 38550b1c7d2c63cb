import type {Nodes, Paragraph} from 'mdast';
import {plainDataOf, propsOf, type JsxElement} from '../plain-data.ts';
import {INTERACTIVE_COMPONENTS, PARENTS} from '../vocabulary.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import {OWN} from '../mdx/scope.ts';
import type {Finding, PageRule} from '../checks/rule.ts';
import {IN_HEAD} from './unknown-component.ts';

const CHILDREN = new Map([...PARENTS].map(([child, parent]) => [parent, child]));

/** These show nothing of what is put inside them. */
const CHILDLESS = new Set(['Anchor', 'Toctree', 'Video', ...Object.keys(INTERACTIVE_COMPONENTS)]);

export const componentNesting: PageRule = function* (page) {
  for (const node of page.all('textDirective')) {
    if (node.name !== 'icon' || node.children.every(({type}) => type === 'text')) continue;
    yield {
      ...placeOf(node),
      level: 'error',
      message: '":icon" holds only a name; write it like :icon[fa-cog]',
    };
  }
  for (const element of page.all(...ELEMENTS)) {
    const name = element.name ?? '';
    const parent = PARENTS.get(name);
    const holder = page.ancestorsOf(element).find(({type}) => type !== 'paragraph');
    if (parent && !isElement(holder, parent) && !(holder && isComputed(holder))) {
      const message = `<${name}> is not directly inside <${parent}>; move it there`;
      yield {...placeOf(element), message};
    }
    if (CHILDLESS.has(name) && contentsOf(element).length > 0) {
      yield {
        ...placeOf(element),
        level: 'error',
        message: `<${name}> cannot hold anything; end its tag with />`,
      };
    }
    const misfit =
      name === 'Head' &&
      contentsOf(element).find(
        (node) => !isComputed(node) && ![...IN_HEAD].some((tag) => isElement(node, tag)),
      );
    if (misfit)
      yield {
        ...placeOf(misfit),
        message: '<head> holds only tags such as <meta />; move this out of it',
      };
    const child = CHILDREN.get(name);
    // Tabs throw where the other groups only look wrong.
    const level = name === 'Tabs' ? 'fatal' : 'error';
    for (const finding of child ? checkGroup(element, child) : []) yield {...finding, level};
  }
};

function* checkGroup(group: JsxElement, child: string): Iterable<Finding> {
  const name = group.name ?? '';
  const contents = contentsOf(group);
  if (contents.length === 0) {
    yield {...placeOf(group), message: `<${name}> is empty; add a <${child}>, or remove it`};
  }
  const values = new Set<string>();
  for (const node of contents.filter((node) => !isComputed(node))) {
    if (!isElement(node, child)) {
      const remedy =
        node.type === 'text'
          ? 'put each tag on a line of its own'
          : `move this into one, or out of <${name}>`;
      const message = `<${name}> holds only <${child}>; ${remedy}`;
      yield {...placeOf(node), message};
      continue;
    }
    const {value} = propsOf(node);
    if (typeof value !== 'string') continue;
    if (values.has(value)) {
      yield {...placeOf(node), message: `another <${child}> has the value "${value}"; change one`};
    }
    values.add(value);
  }
}

/** The children that render. MDX drops a paragraph that holds nothing but tags. */
function contentsOf(parent: JsxElement | Paragraph): Nodes[] {
  return parent.children.flatMap((node): Nodes | Nodes[] => {
    if (parent.type === 'paragraph' && node.type === 'text' && /^[ \t\n]*$/.test(node.value))
      return [];
    if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
      return node.data?.estree?.body.length === 0 ? [] : node;
    }
    if (node.type !== 'paragraph') return node;
    const inside = contentsOf(node);
    return inside.every(({type}) => type === 'mdxJsxTextElement') ? inside : node;
  });
}

/** Only running it would tell what it is. */
function isComputed(node: Nodes): boolean {
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
    return plainDataOf(node.data?.estree) === undefined;
  }
  return 'name' in node && Boolean(node.name?.startsWith(OWN));
}

function isElement(node: Nodes | undefined, name: string): node is JsxElement {
  const isTag = node?.type === 'mdxJsxFlowElement' || node?.type === 'mdxJsxTextElement';
  return isTag && node.name === name;
}
