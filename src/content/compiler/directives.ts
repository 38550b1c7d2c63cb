import type {ElementContent} from 'hast';
import type {ContainerDirective, LeafDirective, TextDirective} from 'mdast-util-directive';
import {toString} from 'mdast-util-to-string';
import {ADMONITION_ALIASES} from '../vocabulary.ts';
import {element, slot, text, type Handler} from './compilation.ts';
import {icon} from './icons.ts';

type InlineView = (children: ElementContent[], node: TextDirective) => ElementContent;

// These are plain elements, not components: a large site has tens of thousands of them.
const INLINE_VIEWS = new Map<string, InlineView>([
  ['guilabel', (children) => element('span', {className: 'ui-label'}, children)],
  ['menu', (children) => element('span', {className: 'ui-menu'}, children.flatMap(withArrows))],
  ['abbr', (children, {attributes}) => element('abbr', {title: attributes?.title}, children)],
  ['icon', (_, node) => icon(toString(node))],
  ['kbd', (children) => element('kbd', {}, children)],
]);

function withArrows(node: ElementContent): ElementContent[] {
  if (node.type !== 'text') return [node];
  return node.value
    .split(/(?<=^|\s)(>)(?=\s|$)/)
    .map((part, index) =>
      index % 2 ? element('span', {className: 'ui-menu-arrow'}, [text('›')]) : text(part),
    );
}

const asWritten: Handler<TextDirective | LeafDirective> = ({position}, _, {page}) =>
  text(page.text.slice(position?.start.offset, position?.end.offset));

export const textDirective: Handler<TextDirective> = (node, state, compilation) =>
  INLINE_VIEWS.get(node.name)?.(state.all(node), node) ?? asWritten(node, state, compilation);

export const leafDirective: Handler<LeafDirective> = (node, state, compilation) =>
  element('p', {}, [asWritten(node, state, compilation) ?? []].flat());

export const containerDirective: Handler<ContainerDirective> = (node, state, compilation) => {
  const {name} = node;
  const [first, ...rest] = node.children;
  const hasTitle = first?.type === 'paragraph' && first.data?.directiveLabel;
  const title = hasTitle ? state.all(first) : [];
  const body = state.all({...node, children: hasTitle ? rest : node.children});
  const children = title.length > 0 ? [slot('title', title), ...body] : body;

  const {exercises} = compilation.outline;
  const index = exercises.findIndex((exercise) => exercise.node === node);
  const id = exercises[index]?.id ?? node.attributes?.id ?? undefined;
  if (name === 'spoiler') return element('Spoiler', {id}, children);
  const [type, className] = [
    ADMONITION_ALIASES.get(name) ?? name,
    node.attributes?.class ?? undefined,
  ];
  return element(
    'Admonition',
    {type, id, className, ...(index >= 0 && {number: index + 1})},
    children,
  );
};
