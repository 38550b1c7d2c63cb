import fc from 'fast-check';
import {directiveToMarkdown} from 'mdast-util-directive';
import {gfmToMarkdown} from 'mdast-util-gfm';
import {mdxToMarkdown} from 'mdast-util-mdx';
import {toMarkdown} from 'mdast-util-to-markdown';
import {expect, test} from 'vitest';
import {runs} from '../../tests/support/fuzz.ts';
import {QUICK_HANDLERS} from './quick-markdown.ts';

// Without "&", which we escape less often on purpose.
const unit = fc.constantFrom(...'aaw1   \n.,:!#*_`[](){}<>|~@+=-"\\');
const value = fc.string({unit, minLength: 1, maxLength: 6});
const text = value.map((value) => ({type: 'text', value}));
const inline = fc.oneof(
  value.map((value) => ({type: 'inlineCode', value})),
  text.map((child) => ({type: 'strong', children: [child]})),
  text.map((child) => ({type: 'textDirective', name: 'kbd', children: [child]})),
  fc.tuple(value, text).map(([url, child]) => ({type: 'link', url, children: [child]})),
);

test('it writes what the library would', () => {
  const extensions = [gfmToMarkdown(), mdxToMarkdown(), directiveToMarkdown()];
  const agree = fc.property(text, inline, text, (...children) => {
    const tree = {type: 'root', children: [{type: 'paragraph', children}]};
    expect(toMarkdown(tree, {extensions, handlers: QUICK_HANDLERS})).toBe(
      toMarkdown(tree, {extensions}),
    );
  });
  fc.assert(agree, runs(3000));
});
