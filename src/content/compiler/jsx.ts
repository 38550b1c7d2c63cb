import type {Element, ElementContent} from 'hast';
import {htmlVoidElements} from 'html-void-elements';
import type {Nodes} from 'mdast';
import type {MdxFlowExpression, MdxjsEsm, MdxTextExpression} from 'mdast-util-mdx';
import {plainDataOf, propsOf, type JsxElement} from '../plain-data.ts';
import {COMPONENTS, PARENTS} from '../vocabulary.ts';
import {didYouMean} from '../../support/wording.ts';
import {element, text, type Compilation, type Handler} from './compilation.ts';
import {SHAPES} from './shapes.ts';

const HTML_NAME = /^[a-z][a-zA-Z\d-]*$/;

export const jsxElement: Handler<JsxElement> = (node, state, compilation) => {
  const children = state.all(node);
  if (node.name === null) return children;

  const fault = faultIn(node, node.name);
  if (fault) {
    compilation.report(node, ...fault);
    return children;
  }
  const result: Element = {...element(node.name, propsOf(node), children), position: node.position};
  return SHAPES.get(node.name)?.(result, node.type === 'mdxJsxFlowElement') ?? result;
};

function faultIn(node: JsxElement, name: string): [rule: string, message: string] | undefined {
  const props = propsOf(node);
  const computed = Object.keys(props).find((key) => props[key] === undefined);
  if (computed) {
    return ['expression', `"${computed}" of <${name}> is code; write text, a number or a list`];
  }
  if (HTML_NAME.test(name)) {
    const reserved = ['dangerouslySetInnerHTML', 'children', 'ref'].find((key) => key in props);
    if (reserved) return ['invalid-prop', `<${name}> cannot take "${reserved}"; remove it`];
    const isOverfull = htmlVoidElements.includes(name) && node.children.length > 0;
    return isOverfull
      ? ['invalid-element', `<${name}> holds nothing; write <${name} />`]
      : undefined;
  }

  const schema = COMPONENTS.get(name);
  if (!schema) {
    const remedy = didYouMean(name, COMPONENTS.keys(), `to show it as text, write \\<${name}>`);
    return ['unknown-component', `no component <${name}>; ${remedy}`];
  }
  if (name === 'Tabs' && !hasDistinctTabs(node)) {
    return [
      'invalid-element',
      '<Tabs> holds only <TabItem>s; give it some, each with its own value',
    ];
  }
  const issue = schema.safeParse(props).error?.issues[0];
  const place = issue?.path.length ? `"${issue.path.join('.')}" of <${name}>` : `<${name}>`;
  return issue && ['invalid-prop', `${place}: ${issue.message}`];
}

function hasDistinctTabs({children}: JsxElement): boolean {
  const items = children.filter((child) => !isComment(child));
  const values = items.flatMap((item) =>
    isJsx(item) && item.name === 'TabItem' ? [propsOf(item).value] : [],
  );
  return items.length > 0 && new Set(values).size === items.length;
}

function isComment(node: Nodes): boolean {
  const isExpression = node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression';
  return isExpression && !node.data?.estree?.body.length;
}

function isJsx(node: Nodes): node is JsxElement {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

export const expression: Handler<MdxFlowExpression | MdxTextExpression> = (node, _, {report}) => {
  if (isComment(node)) return undefined;
  const value = plainDataOf(node.data?.estree);
  if (typeof value === 'string' || typeof value === 'number') return text(String(value));
  report(node, 'expression', `{${node.value}} is read as code; to show the braces, write \\{`);
  return undefined;
};

export const moduleSyntax: Handler<MdxjsEsm> = (node, _, {report}): ElementContent[] => {
  const remedy = 'remove the line, as every component is already there';
  report(node, 'import-export', `a page cannot import or export; ${remedy}`);
  return [];
};

/**
 * As MDX does: elements that fill a paragraph, such as `<td>text</td>` on a line, are blocks.
 * Also reports a component, such as `<TabItem>`, that then stands outside its parent.
 */
export function liftBlocks(node: Nodes, compilation: Compilation): void {
  if (!('children' in node)) return;
  const children = node.children.flatMap((child): Nodes[] => {
    if (child.type !== 'paragraph' || child.data?.directiveLabel) return [child];
    const parts = child.children.filter(
      (part) => part.type !== 'text' || /[^ \t\n]/.test(part.value),
    );
    const isBlock = (part: Nodes) => part.type === 'mdxJsxTextElement' && !isPhrasing(part.name);
    const isLoose = (part: Nodes) => part.type === 'mdxTextExpression' || isBlock(part);
    if (!parts.some(isBlock) || !parts.every(isLoose)) return [child];
    return parts.map((part) =>
      isBlock(part) ? ({...part, type: 'mdxJsxFlowElement'} as Nodes) : part,
    );
  });
  Object.assign(node, {children});

  for (const child of children) {
    const name = nameOf(child);
    const parent = PARENTS.get(name);
    if (parent && parent !== nameOf(node)) {
      compilation.report(
        child,
        'misplaced',
        `<${name}> stands alone; put it directly in <${parent}>`,
      );
    }
    liftBlocks(child, compilation);
  }
}

function nameOf(node: Nodes): string {
  return (isJsx(node) && node.name) || '';
}

/** Elements that belong in a paragraph even when they are all of it. */
function isPhrasing(name: string | null): boolean {
  return /^(a|abbr|b|cite|code|dfn|em|i|kbd|span|strong|sub|sup|var)$/.test(name ?? '');
}
