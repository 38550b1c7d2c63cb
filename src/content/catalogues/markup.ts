// The text of a message is inline MDX on one line, however its page spells or wraps it.
import type {Link, PhrasingContent, Text} from 'mdast';
import {directiveToMarkdown} from 'mdast-util-directive';
import {gfmToMarkdown} from 'mdast-util-gfm';
import {mathToMarkdown} from 'mdast-util-math';
import {mdxToMarkdown} from 'mdast-util-mdx';
import {defaultHandlers, toMarkdown, type Handle, type Options} from 'mdast-util-to-markdown';
import {parseMdx} from '../parse.ts';
import {QUICK_HANDLERS} from '../quick-markdown.ts';

/** Stands at each end of a message, so that nothing in it can start a block: `1. `, `import`. */
const FENCE = '§';

/** Text without any of these is the same as MDX and as words. Most messages are. */
const MAYBE_MARKUP = /[\\`*_{[\]<~@]|\$\$|&#?\w+;|::|:\/\/|www\./i;

/** An address that GFM is sure to link from its first character to its last. */
const PLAIN_ADDRESS =
  /^(?:(https?:\/\/|www\.)[a-z\d-]+(\.[a-z\d-]+)+(\/([\w./#?=%-]*[a-z\d/])?)?|[a-z\d][a-z\d.+-]*@[a-z\d-]+(\.[a-z]+)+)$/i;

const isBare = ({url, title, children: [only, ...others]}: Link) =>
  !title &&
  others.length === 0 &&
  only?.type === 'text' &&
  PLAIN_ADDRESS.test(only.value) &&
  ['', 'http://', 'mailto:'].some((scheme) => scheme + only.value === url);

const link: Handle = (node: Link, parent, state, info) =>
  info.before === ' ' && /^[ .,]$/.test(info.after) && isBare(node)
    ? (node.children[0] as Text).value
    : defaultHandlers.link(node, parent, state, info);

const OPTIONS: Options = {
  extensions: [
    gfmToMarkdown(),
    mdxToMarkdown({quoteSmart: true}),
    directiveToMarkdown({quoteSmart: true}),
    mathToMarkdown({singleDollarTextMath: false}),
  ],
  handlers: {
    ...QUICK_HANDLERS,
    break: () => '<br />',
    link: Object.assign(link, {peek: () => '['}),
  },
};

const text = (value: string): Text => ({type: 'text', value});

/** No-break spaces stay: French needs them. */
export const oneLine = (value: string) =>
  value.replace(/[ \t]*(?:[\p{Cc}\u2028\u2029][ \t]*)+/gu, ' ').replace(/^ +| +$/g, '');

export const isPlain = (message: string) => !MAYBE_MARKUP.test(message);

export function writeMessage(nodes: PhrasingContent[]): string {
  const [only] = nodes;
  if (nodes.length === 1 && only?.type === 'text' && isPlain(only.value)) {
    return oneLine(only.value);
  }
  const children = [text(`${FENCE} `), ...nodes.map(unwrapped), text(` ${FENCE}`)];
  const written = toMarkdown({type: 'root', children: [{type: 'paragraph', children}]}, OPTIONS);
  return oneLine(written.slice(FENCE.length, written.lastIndexOf(FENCE)));
}

function unwrapped(node: PhrasingContent): PhrasingContent {
  if ('children' in node) return {...node, children: node.children.map(unwrapped)};
  const isWrapped = 'value' in node && node.value.includes('\n');
  return isWrapped ? {...node, value: node.value.replace(/[ \t]*\n[ \t]*/g, ' ')} : node;
}

export interface ParsedMessage {
  nodes: PhrasingContent[];
  /** The text that the nodes' positions refer to. */
  source: string;
}

/** Throws if the message is not MDX. */
export function parseMessage(message: string): ParsedMessage {
  const line = oneLine(message);
  if (isPlain(line)) return {nodes: [text(line)], source: line};
  // A footnote's mark is only text unless its note is there too.
  const notes = (line.match(/\[\^[^\s[\]]+\]/g) ?? []).map((mark) => `\n\n${mark}: ${FENCE}`);
  const source = `${FENCE} ${line} ${FENCE}${notes.join('')}`;
  const [paragraph] = parseMdx(source).children;
  const nodes = paragraph?.type === 'paragraph' ? paragraph.children : [];
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.type === 'text') first.value = first.value.slice(`${FENCE} `.length);
  if (last?.type === 'text') last.value = last.value.slice(0, -` ${FENCE}`.length);
  return {nodes: nodes.filter((node) => node.type !== 'text' || node.value), source};
}
