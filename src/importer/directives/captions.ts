import {isElement, text, type Flow} from '../mdx/builders.ts';
import type {Numbered} from '../references/numbers.ts';
import type {Call} from './directive.ts';

const KINDS: [RegExp, Numbered['kind']][] = [
  [/^(figure|graphviz|(di)?graph)$/, 'figure'],
  [/^((list-|csv-)?table)$/, 'table'],
  [/^(code|code-block|sourcecode|literalinclude)$/, 'code-block'],
];

/** Lets what a directive made take a number, such as "Fig. 2", if it has a caption. */
export function numberCaption({name, page, labels}: Call, [block]: Flow[]): void {
  const kind = KINDS.find(([names]) => names.test(name))?.[1];
  const show = kind && block && prefixerOf(block);
  if (show) page.mark({kind, show}, labels);
}

function prefixerOf(block: Flow): Numbered['show'] | undefined {
  if (block.type === 'code') {
    const {meta} = block;
    if (!meta?.startsWith('title="')) return undefined;
    return (wording) => {
      block.meta = meta.replace('"', () => `"${wording.replace(/["'`{}\\&\n]/g, '')} `);
    };
  }
  const parts = block.type === 'mdxJsxFlowElement' ? block.children : [];
  const caption = parts.find((part) => isElement(part, 'figcaption') || isElement(part, 'caption'));
  const first = caption?.children[0];
  if (first?.type !== 'paragraph') return undefined;
  return (wording) => first.children.unshift(text(`${wording} `));
}
