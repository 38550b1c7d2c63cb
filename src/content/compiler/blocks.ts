import type {ElementContent} from 'hast';
import type {Heading, Nodes, Paragraph, Root} from 'mdast';
import {defaultHandlers} from 'mdast-util-to-hast';
import {element, type Handler} from './compilation.ts';

export const heading: Handler<Heading> = (node, state, {outline}) => {
  const children = state.all(node);
  const last = children.at(-1);
  if (last?.type === 'text') last.value = last.value.trimEnd();
  const id = outline.headings.find((entry) => entry.node === node)?.id;
  return element(`h${node.depth}`, {id}, children);
};

/** A picture that fills its paragraph is a block, and is centred. */
export const paragraph: Handler<Paragraph> = (node, state) => {
  const result = defaultHandlers.paragraph(state, node);
  if (holdsOnlyPicture(node)) result.properties.className = ['picture'];
  return result;
};

function holdsOnlyPicture(node: Nodes): boolean {
  if (node.type === 'image' || node.type === 'imageReference') return true;
  const isWrapper = ['paragraph', 'link', 'linkReference'].includes(node.type);
  return (
    isWrapper &&
    'children' in node &&
    node.children.length === 1 &&
    node.children.every(holdsOnlyPicture)
  );
}

export const root: Handler<Root> = (node, state, {page}) => {
  const children: ElementContent[] = state.all(node);
  // Markdown drops a footnote that nothing refers to; we lose no text.
  for (const id of state.footnoteById.keys()) {
    if (!state.footnoteOrder.includes(id)) state.footnoteOrder.push(id);
  }
  const isOnlyToctree = page.toctree.length > 0 && isOnlyTitle(node);
  return isOnlyToctree ? [...children, element('Toctree')] : children;
};

function isOnlyTitle({children}: Root): boolean {
  const isUnseen = (node: Nodes): boolean =>
    ['yaml', 'definition', 'mdxFlowExpression'].includes(node.type) ||
    (node.type === 'mdxJsxFlowElement' && node.name === 'Anchor');
  const seen = children.filter((node) => !isUnseen(node));
  return seen.length <= 1 && seen.every((node) => node.type === 'heading');
}
