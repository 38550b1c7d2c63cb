import type {Nodes, Root} from 'mdast';
import {outlineOf, type Outline} from '../outline.ts';
import type {Page} from '../pages.ts';
import type {SyntaxMistake} from './explain.ts';
import type {Place} from './lines.ts';
import {parseForgivingly} from './parse.ts';
import {bindNames, type Scope} from './scope.ts';

type NodeOf<Type> = Extract<Nodes, {type: Type}>;

/** What the reading of a page depends on, besides files. */
export interface Setting {
  /** Whether a page may import and compute: only in a site whose config the user chose. */
  allowsCode: boolean;
  /** The components that such a site offers to every page. */
  globalComponents: string[];
  /** The Markdown files that are no pages. */
  downloads: string[];
  /** The language whose catalogues are applied. */
  language?: string;
  /** Whether `translate` is to be told of the page's messages. */
  listsMessages?: boolean;
}

export const BARE_FOLDER: Setting = {allowsCode: false, globalComponents: [], downloads: []};

/** A page and its syntax tree. A page that cannot be parsed has no nodes. */
export interface Document extends Page, Setting {
  tree?: Root;
  /** Whether `mdx-code-block` and `// highlight-next-line` act. Elsewhere, code stays as written. */
  hasLiveFences: boolean;
  outline: Outline;
  scope: Scope;
  mistakes: SyntaxMistake[];
  /** The nodes of these types, in reading order. */
  all: <Type extends Nodes['type']>(...types: Type[]) => NodeOf<Type>[];
  /** Nearest first. */
  ancestorsOf: (node: Nodes) => Nodes[];
  sourceOf: (node: Nodes) => string;
}

export const ELEMENTS = ['mdxJsxFlowElement', 'mdxJsxTextElement'] as const;

export function parseDocument(page: Page, setting = BARE_FOLDER): Document {
  const hasLiveFences = setting.allowsCode || page.file.endsWith('.md');
  const {tree, mistakes} = parseForgivingly(page.text, hasLiveFences);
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
  const all = <Type extends string>(...types: Type[]) => {
    const wanted = new Set<string>(types);
    return nodes.filter((node): node is NodeOf<Type> => wanted.has(node.type));
  };
  return {
    ...page,
    ...setting,
    hasLiveFences,
    scope: bindNames(all('mdxjsEsm'), all(...ELEMENTS)),
    tree,
    outline: outlineOf(tree ?? {type: 'root', children: []}),
    mistakes,
    all,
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
