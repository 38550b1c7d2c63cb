import type {InlineCode, Root, Text} from 'mdast';
import {gfmToMarkdown} from 'mdast-util-gfm';
import {defaultHandlers, type Handle, type Options, type State} from 'mdast-util-to-markdown';

/** Every place where the library might escape something, and some more. */
const MAYBE_SYNTAX = /[\\`*_{}[\]<&|~$#@\t\r]|[:!]$|:\S|[Ww]\.|\n[\s\d+=>:-]| \n|^\(/;
const MAYBE_BLOCK_MARKER = /^[\s\d+=>:-]/;

const text: Handle = (node: Text, parent, state, info) => {
  const {value} = node;
  const isPlain =
    !MAYBE_SYNTAX.test(value) &&
    !(info.before === '\n' && MAYBE_BLOCK_MARKER.test(value)) &&
    !(info.after === '\n' && value !== value.trimEnd());
  return isPlain ? value : withPlainAmpersands(defaultHandlers.text(node, parent, state, info));
};

/** The node before asks only for the first character, and these are never escaped. */
const peekText: Handle = (node: Text, ...rest) =>
  /^(?:[a-z\d]| \S)/i.test(node.value) ? node.value : text(node, ...rest);

/** "P&L" needs no backslash: only what reads like `&amp;` does. */
function withPlainAmpersands(markdown: string): string {
  return markdown.replace(
    /\\(&)(?!#?\w{1,40};)|\\[^]/g,
    (escape, ampersand?: string) => ampersand ?? escape,
  );
}

/** The handler that an extension, or one within it, has for a type of node. */
export function handlerOf(
  extension: Options,
  type: keyof NonNullable<Options['handlers']>,
): Handle {
  const found = [extension, ...(extension.extensions ?? [])].find(({handlers}) => handlers?.[type]);
  const handler = found?.handlers?.[type];
  if (!handler) throw new Error(`no Markdown handler for ${type}`);
  return handler;
}

const carefulCode = handlerOf(gfmToMarkdown(), 'inlineCode');

const inlineCode: Handle = (node: InlineCode, ...rest) =>
  /^ |^$|[`|\n]/.test(node.value) ? carefulCode(node, ...rest) : `\`${node.value}\``;

/**
 * Lines and columns matter only for wrapping, which we never ask for. The position is inherited
 * because the library copies it for every node, and V8 is slow to extend a copy that is not empty.
 */
const START = Object.create({now: {line: 1, column: 1}, lineShift: 0}) as Position;
const IDLE_TRACKER: Tracker = {
  current: () => START,
  shift: () => undefined,
  move: (value) => value ?? '',
};

type Tracker = ReturnType<State['createTracker']>;
type Position = ReturnType<Tracker['current']>;

/** Has `state` try only the patterns for characters that are in the text, not all sixty. */
function narrowEscaping(state: State): void {
  const {safe, unsafe} = state;
  state.safe = (value, config) => {
    const whole = `${config.before}${value ?? ''}${config.after}`;
    state.unsafe = unsafe.filter(({character}) => whole.includes(character));
    const escaped = safe.call(state, value, config);
    state.unsafe = unsafe;
    return escaped;
  };
}

const root: Handle = (node: Root, parent, state, info) => {
  state.createTracker = () => IDLE_TRACKER;
  narrowEscaping(state);
  return defaultHandlers.root(node, parent, state, info);
};

/** For `toMarkdown`, which writes the same with these several times as fast. */
export const QUICK_HANDLERS = {
  root,
  text: Object.assign(text, {peek: peekText}),
  inlineCode: Object.assign(inlineCode, {peek: () => '`'}),
};
