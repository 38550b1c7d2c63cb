import type {Nodes} from 'mdast';
import type {MdxFlowExpression, MdxTextExpression} from 'mdast-util-mdx';
import {OWN} from '../mdx/scope.ts';
import {plainDataOf, propsOf, type JsxElement} from '../plain-data.ts';
import {element, text, type Handler} from './compilation.ts';
import {SHAPES} from './shapes.ts';

export const jsxElement: Handler<JsxElement> = (node, state, {expressions}) => {
  const children = state.all(node);
  if (node.name === null) return children;
  const props = propsOf(node);
  const computed = node.attributes.flatMap((attribute) => {
    if (attribute.type !== 'mdxJsxAttribute') return `${attribute.value}\n`;
    const {name, value} = attribute;
    const isCode = value && typeof value === 'object' && props[name] === undefined;
    return isCode ? `${JSON.stringify(name)}: (${value.value}\n)` : [];
  });
  if (computed.length > 0) props.$props = expressions.push(`{${computed.join()}}`) - 1;
  const result = element(node.name, props, children);
  return SHAPES.get(node.name)?.(result, node.type === 'mdxJsxFlowElement') ?? result;
};

export const expression: Handler<MdxFlowExpression | MdxTextExpression> = (
  node,
  _,
  {expressions},
) => {
  if (!node.data?.estree?.body.length) return undefined;
  const value = plainDataOf(node.data.estree);
  if (typeof value === 'string' || typeof value === 'number') return text(String(value));
  return element(OWN, {$code: expressions.push(node.value) - 1});
};

/** As MDX does: elements that fill a paragraph, such as `<td>text</td>` on a line, are blocks. */
export function liftBlocks(node: Nodes): void {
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
  children.forEach(liftBlocks);
}

/** Elements that belong in a paragraph even when they are all of it. */
function isPhrasing(name: string | null): boolean {
  return /^(a|abbr|b|cite|code|dfn|em|i|kbd|span|strong|sub|sup|var)$/.test(name ?? '');
}
