import type {List, ListItem} from 'mdast';
import type {Flow} from './builders.ts';
import {flatMap} from './flat-map.ts';
import {tidyPhrasing} from './tidy-phrasing.ts';

const LABEL = {oneLine: true, label: true};

/** Dissolves fragments, drops what is empty, and decides which lists are compact. */
export function tidy(blocks: Flow[]): Flow[] {
  // A footnote's text runs on into what closes around it, so it moves to the top level.
  return flatMap(blocks, (block) => {
    const footnotes: Flow[] = [];
    return tidyBlocks([block], footnotes).concat(footnotes);
  });
}

function tidyBlocks(nodes: Flow[], footnotes: Flow[]): Flow[] {
  return flatMap(nodes, (node): Flow | Flow[] => {
    switch (node.type) {
      case 'paragraph':
        node.children = tidyPhrasing(node.children, node.data?.directiveLabel ? LABEL : {});
        return node.children.length > 0 ? node : [];
      case 'heading':
        node.children = tidyPhrasing(node.children, {oneLine: true});
        return node;
      case 'table':
        for (const cell of node.children.flatMap((row) => row.children)) {
          cell.children = tidyPhrasing(cell.children, {oneLine: true});
        }
        return node;
      case 'list':
        return tidyList(node, footnotes);
      case 'mdxJsxFlowElement':
        node.children = tidyBlocks(node.children, footnotes);
        return node.name ? node : node.children;
      case 'blockquote':
      case 'containerDirective':
        node.children = tidyBlocks(node.children, footnotes);
        return node;
      case 'footnoteDefinition':
        footnotes.push(node);
        node.children = tidyBlocks(node.children, footnotes);
        return [];
      default:
        return node;
    }
  });
}

function tidyList(list: List, footnotes: Flow[]): List | [] {
  for (const item of list.children) {
    item.children = tidyBlocks(item.children, footnotes);
    item.spread = !isCompact(item);
  }
  list.spread = list.children.some((item) => item.spread);
  return list.children.length > 0 ? list : [];
}

/** One block, or a line and the compact list under it. */
function isCompact({children}: ListItem): boolean {
  const [first, second] = children;
  if (children.length !== 2) return children.length < 2;
  if (first?.type !== 'paragraph' || second?.type !== 'list' || second.spread) return false;
  return (second.start ?? 1) === 1 && second.children[0]?.children[0]?.type === 'paragraph';
}
