import type {Node, Program} from 'estree';
import type {MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx-jsx';

export type PlainData = string | number | boolean | null | PlainData[] | {[key: string]: PlainData};

export type JsxElement = MdxJsxFlowElement | MdxJsxTextElement;

/** The value between braces, or `undefined` if it would take running code to know. */
export function plainDataOf(program: Program | null | undefined): PlainData | undefined {
  const statement = program?.body[0];
  return statement?.type === 'ExpressionStatement' ? valueOf(statement.expression) : undefined;
}

/** An element's props. One whose value is not plain data is `undefined`; a spread is named `...`. */
export function propsOf(element: JsxElement): Record<string, PlainData | undefined> {
  return Object.fromEntries(
    element.attributes.map((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute') return ['...', undefined];
      const value = attribute.value ?? true;
      return [attribute.name, typeof value === 'object' ? plainDataOf(value.data?.estree) : value];
    }),
  );
}

function valueOf(node: Node | null): PlainData | undefined {
  switch (node?.type) {
    case 'Literal':
      return node.value instanceof RegExp || typeof node.value === 'bigint'
        ? undefined
        : node.value;
    case 'TemplateLiteral':
      return node.expressions.length > 0 ? undefined : node.quasis[0]?.value.cooked;
    case 'UnaryExpression': {
      const value = valueOf(node.argument);
      return node.operator === '-' && typeof value === 'number' ? -value : undefined;
    }
    case 'ArrayExpression': {
      const items = node.elements.map(valueOf);
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    case 'ObjectExpression': {
      const entries = node.properties.map(entryOf);
      return entries.every((entry) => entry !== undefined)
        ? Object.fromEntries(entries)
        : undefined;
    }
    default:
      return undefined;
  }
}

function entryOf(node: Node): [string, PlainData] | undefined {
  if (node.type !== 'Property' || node.computed) return undefined;
  const key = node.key.type === 'Identifier' ? node.key.name : valueOf(node.key);
  const value = valueOf(node.value);
  return typeof key === 'string' && value !== undefined ? [key, value] : undefined;
}
