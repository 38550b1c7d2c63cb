import type {Code, Heading, Nodes, Paragraph, PhrasingContent, Root, TableCell} from 'mdast';
import type {MdxJsxTextElement} from 'mdast-util-mdx-jsx';
import {visit} from 'unist-util-visit';
import {parseFenceOptions} from '../code-fence.ts';
import type {FrontMatter} from '../front-matter.ts';
import {propsOf, type JsxElement} from '../plain-data.ts';

/** A place on a page that holds one message. */
export interface Passage {
  /** Tells translators what it is, unless it is a paragraph. */
  kind?: string;
  /** The node that has it; none for the front matter. */
  node?: Nodes;
  /** As against a prop or a field, which holds a string. */
  isProse?: boolean;
  content: PhrasingContent[];
  /** Changes the page. */
  replace: (content: PhrasingContent[]) => void;
}

/** The props whose value is words for the reader, with what each is. */
export const WORDED_PROPS: ReadonlyMap<string, string> = new Map([
  ['alt', 'Description of a picture'],
  ['aria-label', 'Label for screen readers'],
  ['caption', 'Caption'],
  ['label', 'Label'],
  ['tag', 'Label'],
  ['title', 'Title'],
]);

const KINDS = {heading: 'Heading', tableCell: 'Table cell'};
const WORDLESS_ELEMENTS = /^(Anchor|CodeBlock|Head|pre|script|style|svg)$/;
/** Elements that are part of a message even when they are all of it. */
const PHRASING_ELEMENTS = /^(a|abbr|b|cite|code|dfn|em|i|kbd|strong|sub|sup|var)$/;

/** Every passage of a page, in reading order. Links by reference become inline ones. */
export function passagesOf(tree: Root, frontMatter: FrontMatter): Passage[] {
  inlineReferences(tree);
  return [...inFrontMatter(frontMatter), ...tree.children.flatMap(inNode)];
}

/** Whether there is anything to translate: numbers too are written otherwise in other languages. */
export function hasWords(node: Nodes): boolean {
  if (node.type === 'text' || node.type === 'inlineCode') return /[\p{L}\p{N}]/u.test(node.value);
  if (node.type === 'image') return Boolean(node.alt);
  if (node.type === 'textDirective' && node.name === 'icon') return false;
  return 'children' in node && node.children.some(hasWords);
}

function inlineReferences(tree: Root): void {
  const targets = new Map<string, {url: string; title?: string | null}>();
  visit(tree, 'definition', ({identifier, url, title}) => {
    if (!targets.has(identifier)) targets.set(identifier, {url, title});
  });
  if (targets.size === 0) return;
  visit(tree, (node) => {
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return;
    const target = targets.get(node.identifier);
    if (target) Object.assign(node, target, {type: node.type.replace('Reference', '')});
  });
}

function inFrontMatter(frontMatter: FrontMatter): Passage[] {
  return [
    ...inFields(frontMatter, {
      title: 'Title',
      description: 'Page description',
      sidebar_label: 'Sidebar label',
      pagination_label: 'Label',
    }),
    ...(frontMatter.toctree ?? []).flatMap((item) =>
      typeof item === 'string'
        ? []
        : inFields(item, {title: 'Sidebar label', group: 'Sidebar heading'}),
    ),
  ];
}

/** `kinds` says what each of the fields that hold words is. */
export function inFields(
  fields: Record<string, unknown>,
  kinds: Record<string, string>,
): Passage[] {
  return Object.entries(kinds).flatMap(([name, kind]) =>
    inString(kind, undefined, fields[name], (to) => (fields[name] = to)),
  );
}

function inNode(node: Nodes): Passage[] {
  switch (node.type) {
    case 'paragraph':
    case 'heading':
    case 'tableCell':
      return inRun(node, node.type === 'paragraph' ? undefined : KINDS[node.type]);
    case 'image':
      return inString(WORDED_PROPS.get('alt'), node, node.alt, (to) => (node.alt = to));
    case 'code':
      return inFence(node);
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      if (WORDLESS_ELEMENTS.test(node.name ?? '')) return [];
      return [
        ...inProps(node),
        ...(node.type === 'mdxJsxTextElement' ? inRun(node) : node.children.flatMap(inNode)),
      ];
    default:
      return 'children' in node ? node.children.flatMap(inNode) : [];
  }
}

const isBlank = (node: Nodes) => node.type === 'text' && !/[^ \t\n]/.test(node.value);

/** Anchors and comments, which a translator need not see and cannot lose. */
function isUnseen(node: Nodes): boolean {
  if (node.type === 'mdxTextExpression') return /^\s*\/\*((?!\*\/)[^])*\*\/\s*$/.test(node.value);
  return node.type === 'mdxJsxTextElement' && node.name === 'Anchor';
}

/** A picture, or an element such as `<td>`: if a line has nothing else, each is taken alone. */
function standsAlone(node: Nodes): boolean {
  if (node.type === 'link') return node.children.length > 0 && node.children.every(standsAlone);
  if (node.type === 'mdxJsxTextElement') return !PHRASING_ELEMENTS.test(node.name ?? '');
  return node.type === 'image';
}

function inRun(
  node: Paragraph | Heading | TableCell | MdxJsxTextElement,
  kind?: string,
): Passage[] {
  const {children} = node;
  const seen = children.filter((child) => !isUnseen(child));
  if (seen.every((child) => isBlank(child) || standsAlone(child))) return seen.flatMap(inNode);
  const start = children.findIndex((child) => !isUnseen(child) && !isBlank(child));
  const [before, after] = [children.slice(0, start), children.slice(start).filter(isUnseen)];
  const replace = (content: PhrasingContent[]) => {
    node.children = [...before, ...content, ...after];
  };
  return [{kind, node, isProse: true, content: seen, replace}];
}

function inProps(node: JsxElement): Passage[] {
  const props = propsOf(node);
  const worded = [...WORDED_PROPS].map(([name, kind]) => ({name, kind, value: props[name]}));
  if (node.name === 'Field') worded.push({name: 'name', kind: 'Label', value: props.name});
  if (node.name === 'TabItem' && !props.label) {
    worded.push({name: 'label', kind: 'Label', value: props.value});
  }
  return worded.flatMap(({name, kind, value}) =>
    inString(kind, node, value, (to) => {
      const others = node.attributes.filter((other) => !('name' in other) || other.name !== name);
      node.attributes = [...others, {type: 'mdxJsxAttribute', name, value: to}];
    }),
  );
}

function inFence(node: Code): Passage[] {
  const options = parseFenceOptions(node.meta);
  return (['title', 'alt'] as const).flatMap((name) =>
    inString(WORDED_PROPS.get(name), node, options[name], (to) => {
      // The last of two options counts. A straight quote would end it, and could start another.
      node.meta = `${node.meta ?? ''} ${name}="${to.replaceAll('"', '”')}"`;
    }),
  );
}

/** Text that has no markup, apart from the backquotes of a tab's label. */
function inString(
  kind: string | undefined,
  node: Nodes | undefined,
  value: unknown,
  set: (value: string) => unknown,
): Passage[] {
  if (typeof value !== 'string' || !value.trim()) return [];
  const content = value
    .split(/`([^`]+)`/)
    .map((part, index) => ({type: index % 2 ? 'inlineCode' : 'text', value: part}) as const)
    .filter((part) => part.value);
  const flatten = (part: Nodes): string => {
    if (part.type === 'inlineCode') return `\`${part.value}\``;
    if (part.type === 'text') return part.value;
    return 'children' in part ? part.children.map(flatten).join('') : '';
  };
  return [{kind, node, content, replace: (to) => void set(to.map(flatten).join('') || value)}];
}
