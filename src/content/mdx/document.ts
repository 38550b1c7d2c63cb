import type {Nodes, Root} from 'mdast';
import {outlineOf, type Outline} from '../outline.ts';
import type {Page} from '../pages.ts';
import type {SyntaxMistake} from './explain.ts';
import type {Place} from './lines.ts';
import {parseForgivingly} from './parse.ts';

type NodeOf<Type> = Extract<Nodes, {type: Type}>;

/** A page and its syntax tree. A page that cannot be parsed has no nodes. */
export interface Document extends Page {
  tree?: Root;
  outline: Outline;
  mistakes: SyntaxMistake[];
  /** The nodes of these types, in reading order. */
  all: <Type extends Nodes['type']>(...types: Type[]) => NodeOf<Type>[];
  /** Nearest first. */
  ancestorsOf: (node: Nodes) => Nodes[];
  sourceOf: (node: Nodes) => string;
}

export const ELEMENTS = ['mdxJsxFlowElement', 'mdxJsxTextElement'] as const;

export function parseDocument(page: Page): Document {
  const {tree, mistakes} = parseForgivingly(page.text);
  const parents = new Map<Nodes, Nodes>();
  const adopt = (parent: Nodes) => {
    for (const child of 'children' in parent ? parent.children : []) {
      parents.set(child, parent);
      adopt(child);
    }
  };
  if (tree) adopt(tree);
  const nodes = [...parents.keys()];
  const ancestorsOf = (node: Nodes): Nodes[] => {
    const parent = parents.get(node);
    return parent ? [parent, ...ancestorsOf(parent)] : [];
  };
  return {
    ...page,
    tree,
    outline: outlineOf(tree ?? {type: 'root', children: []}),
    mistakes,
    all: <Type extends string>(...types: Type[]) => {
      const wanted = new Set<string>(types);
      return nodes.filter((node): node is NodeOf<Type> => wanted.has(node.type));
    },
    ancestorsOf,
    sourceOf: (node) => page.text.slice(startOf(node), endOf(node)),
  };
}

type Positioned = Pick<Nodes, 'position'>;

// The nodes around a bare web address have no position.
export const startOf = (node: Positioned) => node.position?.start.offset ?? 0;
export const endOf = (node: Positioned) => node.position?.end.offset ?? 0;

export function placeOf(node: Positioned): Place {
  const {line = 1, column} = node.position?.start ?? {};
  return {line, column};
}
