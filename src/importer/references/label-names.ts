import type {Nodes} from 'mdast';
import {plainText} from '../../content/outline.ts';
import {propsOf} from '../../content/plain-data.ts';
import type {Page} from '../convert/page.ts';
import {element, isElement, type Flow} from '../mdx/builders.ts';

/**
 * Other projects link to a label by its name, which its id does not always spell. So its `<Anchor>`
 * keeps the name for objects.inv, and also the title, where that is not the nearest heading's.
 */
export function nameLabels(page: Page, blocks: Flow[]): void {
  const labels = new Map(
    [...page.targets.named]
      .filter(([, {madeBy, url, alias}]) => !madeBy && (url ?? alias) === undefined)
      .map(([name, {id, title}]) => [id, {name, title}]),
  );
  let section = page.title;
  const visit = (node: Nodes, index: number, siblings: Nodes[]) => {
    if (node.type === 'heading') section = plainText(node);
    if ('children' in node) node.children.forEach(visit);
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return;
    if (node.name !== 'Anchor') return;
    const {id} = propsOf(node);
    const label = typeof id === 'string' && labels.get(id);
    if (!label) return;
    const next = siblings.find((other, at) => at > index && !isUnseen(other));
    const nearest = next?.type === 'heading' ? plainText(next) : section;
    const props = {
      name: label.name !== id && label.name,
      title: label.title !== nearest && label.title,
    };
    node.attributes.push(...element(null, props).attributes);
  };
  if (labels.size > 0) blocks.forEach(visit);
}

const isUnseen = (node: Nodes) => isElement(node, 'Anchor') || node.type === 'mdxFlowExpression';
