// A translation is a stranger's text. It may format its words as it likes, but whatever else it
// holds, the English must hold too.
import {htmlVoidElements} from 'html-void-elements';
import type {Link, Nodes, PhrasingContent} from 'mdast';
import {toString} from 'mdast-util-to-string';
import {propsOf} from '../plain-data.ts';
import {TEXT_DIRECTIVES} from '../vocabulary.ts';
import {isPlain, parseMessage, type ParsedMessage} from './markup.ts';
import {WORDED_PROPS} from './passages.ts';

export type Verdict = {content: PhrasingContent[]} | {fault: string};

const FORMATTING = new Set([
  'text',
  'emphasis',
  'strong',
  'delete',
  'inlineCode',
  'inlineMath',
  'break',
]);
/** Without props. Between Chinese characters, stars often cannot stand for `<strong>`. */
const FORMATTING_ELEMENTS = /^(abbr|b|bdi|br|cite|code|dfn|em|i|kbd|span|strong|sub|sup|var|wbr)$/;

/** Far above any sentence's, and far below what would overflow the stack in a build. */
const MAX_DEPTH = 20;

/** What markup leaves in the text when it is not recognised. */
const STRAY_MARKUP = new RegExp(
  String.raw`\*\*|\x60|\] ?[(（]|[:：](?:${[...TEXT_DIRECTIVES.keys()].join('|')})\b`,
  'g',
);

/** The content of a translation, or what is wrong with it and the remedy. */
export function vet(translation: string, english: string): Verdict {
  const parsed = tryParsing(translation);
  if (!parsed) {
    return {fault: 'is not MDX; close its tag or brace, or write \\< and \\{ to show them as text'};
  }
  if (nestsDeeper(parsed.nodes, MAX_DEPTH)) return {fault: 'nests its markup too deep; use less'};
  if (isPlain(translation) && !english.includes(' id=')) return {content: parsed.nodes};

  const [borrowed, stray] = [borrowedBy(parsed), strayIn(parsed)];
  const needsEnglish = borrowed.length + stray.length > 0 || english.includes(' id=');
  const original = (needsEnglish && tryParsing(english)) || {nodes: [], source: ''};
  const lent = borrowedBy(original);
  const isLent = (node: Nodes) => lent.some((other) => nameOf(other) === nameOf(node));
  const added = borrowed.find((node) => !isLent(node) && !isEscapedAddress(node, parsed));
  if (added) return {fault: `adds ${nameOf(added)}, which the msgid lacks; ${remedyFor(added)}`};
  if (stray.length > strayIn(original).length) {
    const remedy = 'close it as the msgid does, or put \\ before it to show it as text';
    return {fault: `has a stray "${stray[0] ?? ''}"; ${remedy}`};
  }
  const uses = (node: Nodes) => borrowed.filter((other) => nameOf(other) === nameOf(node)).length;
  const anchor = lent.find((node) => isElement(node) && propsOf(node).id && uses(node) !== 1);
  if (anchor) return {fault: `must have ${nameOf(anchor)} once, as links lead there; copy it`};

  const unlink = (node: PhrasingContent): PhrasingContent[] => {
    if (node.type === 'link' && !isLent(node)) return node.children;
    return ['children' in node ? {...node, children: node.children.flatMap(unlink)} : node];
  };
  return {content: parsed.nodes.flatMap(unlink)};
}

/** A label or a link whose words have no markup. */
const SIMPLE_MARKUP =
  /(?<![:\\]):(?:guilabel|menu|icon)\[([^[\]]+)\](?!\()|(?<![!\w\]])\[([^[\]^]+)(\]\([\w./#:-]+\))/g;

/** As `vet` finds. This spares parsing most translations, of which `check` reads thousands. */
export function faultOf(translation: string, english: string): string | undefined {
  const rest = translation.replace(
    SIMPLE_MARKUP,
    (whole, label?: string, words?: string, to = '') =>
      english.includes(to as string) ? ` ${label ?? words ?? ''} ` : whole,
  );
  if (isPlain(rest) && !/ id=|[!`\\]/.test(english)) return undefined;
  const verdict = vet(translation, english);
  return 'fault' in verdict ? verdict.fault : undefined;
}

function tryParsing(message: string): ParsedMessage | undefined {
  try {
    return parseMessage(message);
  } catch {
    return undefined;
  }
}

function nestsDeeper(nodes: Nodes[], depth: number): boolean {
  return nodes.some(
    (node) => 'children' in node && (depth === 0 || nestsDeeper(node.children, depth - 1)),
  );
}

const isElement = (node: Nodes) => node.type === 'mdxJsxTextElement';

function descendantsOf(nodes: Nodes[]): Nodes[] {
  return nodes.flatMap((node) => [node, ...descendantsOf('children' in node ? node.children : [])]);
}

/** The nodes that are more than formatting. */
function borrowedBy({nodes}: ParsedMessage): Nodes[] {
  return descendantsOf(nodes).filter((node) => {
    if (node.type === 'textDirective') {
      return !TEXT_DIRECTIVES.get(node.name)?.safeParse(node.attributes ?? {}).success;
    }
    if (!isElement(node)) return !FORMATTING.has(node.type);
    return !FORMATTING_ELEMENTS.test(node.name ?? '') || nameOf(node) !== `<${node.name ?? ''}>`;
  });
}

/** Says all of a node but its words, so two with one name do the same. */
function nameOf(node: Nodes): string {
  switch (node.type) {
    case 'link':
      return `a link to "${node.url}"`;
    case 'image':
      return `the picture "${node.url}"`;
    case 'footnoteReference':
      return `the footnote [^${node.identifier}]`;
    case 'textDirective':
      return `:${node.name}[…]${Object.entries(node.attributes ?? {})
        .map(([name, value]) => `{${name}="${value ?? ''}"}`)
        .join('')}`;
    case 'mdxJsxTextElement': {
      const props = node.attributes.flatMap((prop) => {
        if (prop.type !== 'mdxJsxAttribute') return ` {${prop.value}}`;
        const {name, value} = prop;
        if (typeof value === 'string' && WORDED_PROPS.has(name)) return [];
        if (!value) return ` ${name}`;
        return ` ${name}=${typeof value === 'string' ? JSON.stringify(value) : `{${value.value}}`}`;
      });
      // React refuses content in an element such as <br>.
      const isOverfull = htmlVoidElements.includes(node.name ?? '') && node.children.length > 0;
      return `<${node.name ?? ''}${props.sort().join('')}>${isOverfull ? '…' : ''}`;
    }
    default:
      return 'value' in node ? `the code {${node.value}}` : node.type;
  }
}

function remedyFor(node: Nodes): string {
  if (node.type === 'link') return "use the msgid's target, or put the address in backquotes";
  if (node.type === 'mdxTextExpression') return 'write \\{ to show a brace';
  return "copy the msgid's markup, or put \\ before it to show it as text";
}

/** GFM links even `www\.example.com`, which its writer meant as text. */
function isEscapedAddress(node: Nodes, {source}: ParsedMessage): node is Link {
  return node.type === 'link' && !node.position && !source.includes(toString(node));
}

function strayIn({nodes, source}: ParsedMessage): string[] {
  return descendantsOf(nodes).flatMap((node) => {
    const {type, position} = node;
    if (type === 'textDirective' && node.children.length === 0) return `:${node.name}`;
    if (type !== 'text' || !position) return [];
    const written = source.slice(position.start.offset, position.end.offset);
    return written.replace(/\\./g, ' ').match(STRAY_MARKUP) ?? [];
  });
}
