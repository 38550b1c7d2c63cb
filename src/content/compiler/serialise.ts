import type {Element, RootContent} from 'hast';
import {find, hastToReact, html, svg, type Schema} from 'property-information';
import styleToJs from 'style-to-js';
import {isHtml} from '../mdx/references.ts';
import type {PlainData} from '../plain-data.ts';
import type {Compilation} from './compilation.ts';
import type {PageElement, PageNode} from './compiled-page.ts';
import {withTargets} from './targets.ts';

/** React refuses text here, even white space. */
const ELEMENTS_ONLY = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr', 'colgroup', 'Head']);

export function serialise(
  nodes: RootContent[],
  compilation: Compilation,
  schema = html,
): PageNode[] {
  const result: PageNode[] = [];
  for (const node of nodes) {
    if (node.type === 'element') {
      result.push(serialiseElement(node, compilation, node.tagName === 'svg' ? svg : schema));
    } else if (node.type === 'text' && node.value && (node.value !== '\n' || node.position)) {
      // A line end without a position was put between two blocks only for the look of the HTML.
      const last = result.at(-1);
      if (typeof last === 'string') result[result.length - 1] = last + node.value;
      else result.push(node.value);
    }
  }
  return result;
}

function serialiseElement(node: Element, compilation: Compilation, schema: Schema): PageElement {
  const name = node.tagName;
  const props = withTargets(name, propsOf(node, schema), compilation);
  const children = serialise(node.children, compilation, schema).filter(
    (child) => !ELEMENTS_ONLY.has(name) || typeof child !== 'string' || child.trim(),
  );
  return [name, props, ...children];
}

function propsOf(node: Element, schema: Schema): PageElement[1] {
  const properties = Object.entries(node.properties).map(
    ([key, value]) => [key, Array.isArray(value) ? value.join(' ') : value] as const,
  );
  const isComponent = !isHtml(node.tagName);
  const props: PageElement[1] = {};
  for (const [key, value] of [...properties, ...Object.entries(node.props ?? {})]) {
    if (value === undefined || (value === null && !isComponent)) continue;
    if (isComponent || key === '$props') props[key] = value;
    else if (key === 'style') props.style = styleOf(value);
    else props[reactName(key, schema)] = value;
  }
  return props;
}

/** Authors may write `class` and `colspan`, as in HTML. */
function reactName(key: string, schema: Schema): string {
  const {space, property, attribute} = find(schema, key);
  return space ? (hastToReact[property] ?? property) : attribute;
}

function styleOf(value: PlainData): PlainData {
  if (typeof value === 'object') return value;
  try {
    return styleToJs(String(value), {reactCompat: true});
  } catch {
    return {}; // As a browser does with a style that it cannot read.
  }
}
