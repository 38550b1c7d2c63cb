import {createRequire} from 'node:module';
import type Katex from 'katex';
import type {InlineMath, Math} from 'mdast-util-math';
import {element, text, type Handler} from './compilation.ts';

const require = createRequire(import.meta.url);

export const formula: Handler<Math | InlineMath> = ({type, value}) => {
  const katex = require('katex') as typeof Katex; // Loaded on first use: most pages have no formula.
  const isBlock = type === 'math';
  try {
    const html = katex.renderToString(value, {displayMode: isBlock, strict: false, maxSize: 50});
    return element('Formula', {html, isBlock});
  } catch {
    return element(isBlock ? 'p' : 'span', {}, [element('code', {}, [text(value)])]);
  }
};
