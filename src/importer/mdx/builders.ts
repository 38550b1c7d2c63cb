import type * as md from 'mdast';
import type {ContainerDirective, TextDirective} from 'mdast-util-directive';
import type {MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx-jsx';
import type {} from 'mdast-util-math';
import type {} from 'mdast-util-mdx';

export type Flow = md.BlockContent | md.DefinitionContent;
export type Phrasing = md.PhrasingContent;

/** A string is written in quotes, whatever it holds. `code` is for expressions of our own. */
export type Props = Record<string, string | number | boolean | {code: string} | undefined>;

const oneLine = (value: string) => value.replace(/\s*\n\s*/g, ' ');

export const text = (value: string): md.Text => ({type: 'text', value});
export const inlineCode = (value: string): md.InlineCode => ({type: 'inlineCode', value});
export const emphasis = (...children: Phrasing[]): md.Emphasis => ({type: 'emphasis', children});
export const strong = (...children: Phrasing[]): md.Strong => ({type: 'strong', children});
export const paragraph = (children: Phrasing[]): md.Paragraph => ({type: 'paragraph', children});
export const link = (url: string, children: Phrasing[]): md.Link => ({type: 'link', url, children});
export const plainCode = (value: string): md.Code => ({type: 'code', lang: 'text', value});

function attributes(props: Props): MdxJsxAttribute[] {
  return Object.entries(props).flatMap(([name, value]): MdxJsxAttribute | [] => {
    if (value === undefined || value === false) return [];
    if (value === true) return {type: 'mdxJsxAttribute', name};
    if (typeof value === 'string') return {type: 'mdxJsxAttribute', name, value: oneLine(value)};
    const code = typeof value === 'number' ? String(value) : value.code;
    return {
      type: 'mdxJsxAttribute',
      name,
      value: {type: 'mdxJsxAttributeValueExpression', value: code},
    };
  });
}

/** Without a name it is a fragment: its children take its place when the page is written. */
export function element(
  name: string | null,
  props: Props = {},
  children: Flow[] = [],
): MdxJsxFlowElement {
  return {type: 'mdxJsxFlowElement', name, attributes: attributes(props), children};
}

export function inlineElement(
  name: string | null,
  props: Props = {},
  children: Phrasing[] = [],
): MdxJsxTextElement {
  return {type: 'mdxJsxTextElement', name, attributes: attributes(props), children};
}

export function isElement(
  node: md.Nodes | undefined,
  name: string,
): node is MdxJsxFlowElement & {name: string} {
  return node?.type === 'mdxJsxFlowElement' && node.name === name;
}

export const anchor = (id: string) => element('Anchor', {id});
export const inlineAnchor = (id: string) => inlineElement('Anchor', {id});

/** `:name[value]{title="…"}` */
export function textDirective(name: string, value: string, title?: string): TextDirective {
  const attributes = title ? {title: oneLine(title)} : {};
  return {type: 'textDirective', name, attributes, children: [text(value)]};
}

/** `:::name[label]` */
export function container(
  name: string,
  children: Flow[],
  label: Phrasing[] = [],
): ContainerDirective {
  const head = label.length > 0 ? [{...paragraph(label), data: {directiveLabel: true}}] : [];
  return {type: 'containerDirective', name, children: [...head, ...children]};
}

export function list(items: Flow[][], start?: number): md.List {
  const children = items.map((blocks): md.ListItem => ({type: 'listItem', children: blocks}));
  return {type: 'list', ordered: start !== undefined, start, children};
}

export function figure(content: Flow[], caption: Flow[]): MdxJsxFlowElement {
  return element('figure', {}, [...content, element('figcaption', {}, caption)]);
}

/** Text for editors, which readers do not see. Nothing in it can end the comment early. */
export function comment(value: string): Flow {
  const safe = value.replaceAll('*/', '* /');
  return {
    type: 'mdxFlowExpression',
    value: safe.includes('\n') ? `/*\n${safe}\n*/` : `/* ${safe} */`,
  };
}

/** The inline content of blocks that are one paragraph, or nothing at all. */
export function soleParagraph(blocks: Flow[]): Phrasing[] | undefined {
  const [first] = blocks;
  if (!first) return [];
  return blocks.length === 1 && first.type === 'paragraph' ? first.children : undefined;
}

export function separated(parts: Phrasing[][], separator: () => Phrasing): Phrasing[] {
  return parts.flatMap((part, index) => (index > 0 ? [separator(), ...part] : part));
}
