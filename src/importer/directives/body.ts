import {indentOf, textOf} from '../rst/index.ts';
import {entitle, lineBlock} from '../convert/parts.ts';
import {comment, container, paragraph, strong, text} from '../mdx/builders.ts';
import {COMMON, defineDirective} from './directive.ts';

/** A heading that stays out of the page's outline. */
export const rubric = defineDirective({
  argument: 'required',
  options: [...COMMON, 'heading-level'],
  run: ({page, argument, labels}) => {
    const title = page.inline(argument);
    entitle(labels, title);
    return paragraph([strong(...title)]);
  },
});

export const quotation = defineDirective({
  body: 'quotes',
  run: ({page, children}) => page.blocks(children),
});

/** Directives that only group or lay out their content. */
export const transparent = defineDirective({
  options: [...COMMON, 'columns'],
  body: 'blocks',
  run: ({page, children}) => page.blocks(children),
});

export const lines = defineDirective({
  options: COMMON,
  body: 'text',
  run: ({page, content}) =>
    lineBlock(
      content.map((line) => ({indent: indentOf(line), text: [{...line, text: line.text.trim()}]})),
      page,
    ),
});

/** Notes for editors, which Sphinx does not show either. */
export const hidden = defineDirective({
  body: 'text',
  run: ({name, content}) => comment(`${name.toUpperCase()}: ${textOf(content)}`),
});

export const todo = defineDirective({
  ...hidden,
  run: (call) => {
    const {page, content} = call;
    if (!page.edition.checkout.conf.get('todo_include_todos')) return hidden.run(call);
    const blocks = page.blocks(page.document?.parseFragment(content) ?? []);
    return container('note', blocks, [text('Todo')]);
  },
});
