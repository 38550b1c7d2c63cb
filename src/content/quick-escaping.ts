import type {InlineCode, Text} from 'mdast';
import {gfmToMarkdown} from 'mdast-util-gfm';
import {defaultHandlers, type Handle, type Options} from 'mdast-util-to-markdown';

/** Every place where the library might escape something, and some more. */
const MAYBE_SYNTAX = /[\\`*_{}[\]<&|~$#@\t\r]|[:!]$|:\S|[Ww]\.|\n[ \d+=>:-]| \n|^\(/;
const MAYBE_BLOCK_MARKER = /^[ \d+=>:-]/;

const text: Handle = (node: Text, parent, state, info) => {
  const {value} = node;
  const isPlain =
    !MAYBE_SYNTAX.test(value) && !(info.before === '\n' && MAYBE_BLOCK_MARKER.test(value));
  return isPlain ? value : withPlainAmpersands(defaultHandlers.text(node, parent, state, info));
};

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
 * For `toMarkdown`, which tries some sixty patterns on each text and spent most of its time there.
 * These skip that for the text that plainly needs no escaping.
 */
export const QUICK_HANDLERS = {text, inlineCode: Object.assign(inlineCode, {peek: () => '`'})};
