import type {AdmonitionKind} from '../../content/vocabulary.ts';
import {indentOf, linesAt, type Line} from '../rst/index.ts';
import {entitle} from '../convert/parts.ts';
import {container, emphasis, paragraph, text, type Flow, type Phrasing} from '../mdx/builders.ts';
import {COMMON, defineDirective, isEmpty, type Call} from './directive.ts';

function admonition(call: Call, kind: string, title: Phrasing[] = []): Flow[] {
  if (isEmpty(call) && title.length === 0) return [];
  if (title.length > 0) entitle(call.labels, title);
  return [container(kind, call.page.blocks(call.children), title)];
}

/** The kinds that the site has under the same name. */
export const standard = defineDirective({
  options: COMMON,
  body: 'blocks',
  run: (call) => admonition(call, call.name),
});

/** A kind that the site shows as another, under its own title. */
export const titled = (kind: AdmonitionKind, title: string) =>
  defineDirective({...standard, run: (call) => admonition(call, kind, [text(title)])});

export const generic = defineDirective({
  argument: 'required',
  options: COMMON,
  body: 'blocks',
  run: (call) => admonition(call, 'note', call.page.inline(call.argument)),
});

/** `topic` and `sidebar` set a passage apart from the text around it. */
export const aside = defineDirective({
  argument: 'optional',
  options: [...COMMON, 'subtitle'],
  body: 'blocks',
  run: (call) => {
    const {page, at, name, argument, options, children} = call;
    if (name === 'topic' && argument.length === 0) {
      page.warn(at, 'this topic has no title; put one after the "::"', 'bad-directive');
    }
    const nested = children.find((child) => child.type === 'directive' && child.name === name);
    if (nested)
      page.warn(nested.at, `a ${name} cannot hold another; move this one out`, 'bad-directive');
    const subtitle = linesAt(options.get('subtitle') ?? '', at);
    const lead = {type: 'paragraph', at, text: subtitle, introducesLiteral: false} as const;
    return admonition({...call, children: [lead, ...children]}, 'note', page.inline(argument));
  },
});

/** `.. spoiler:: Title` hides its body until the reader asks for it. */
export const spoiler = defineDirective({
  argument: 'optional',
  body: 'blocks',
  run: ({page, argument, children}) => {
    const label = page.inline(argument);
    return container('spoiler', page.blocks(children), label);
  },
});

/** `.. versionadded:: 17.0 What is new` opens its text with the version. */
export const versionNote = (wording: string) =>
  defineDirective({
    argument: 'required',
    body: 'blocks',
    run: ({page, value, argument, children}) => {
      const [version = ''] = value.split(' ');
      const lead = page.inline(afterFirstWord(argument, version));
      const blocks = [...(lead.length > 0 ? [paragraph(lead)] : []), ...page.blocks(children)];
      const label = emphasis(text(`${wording} ${version}${blocks.length > 0 ? ':' : '.'}`));
      const [first, ...rest] = blocks;
      if (first?.type !== 'paragraph') return [paragraph([label]), ...blocks];
      return [paragraph([label, text(' '), ...first.children]), ...rest];
    },
  });

function afterFirstWord([first, ...rest]: Line[], word: string): Line[] {
  const remainder = first?.text.slice(indentOf(first) + word.length).trim();
  return first && remainder ? [{...first, text: remainder}, ...rest] : rest;
}
