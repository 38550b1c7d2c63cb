import {createRequire} from 'node:module';
import type {Node} from 'web-tree-sitter';

/** A node of tree-sitter-python's tree. Its `node-types.json` lists the types and their fields. */
export type SyntaxNode = Node;

/**
 * Parses a module and never throws: what is not Python becomes an `ERROR` node. The tree lives
 * outside JavaScript's heap, until `root.tree.delete()`.
 */
export type ParsePython = (source: string) => SyntaxNode;

let loading: Promise<ParsePython> | undefined;

/** Loads the parser at the first call, so that a command that reads no Python does not pay. */
export const loadParser = (): Promise<ParsePython> => (loading ??= load());

async function load(): Promise<ParsePython> {
  const {Language, Parser} = await import('web-tree-sitter');
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve(
    'tree-sitter-python/tree-sitter-python.wasm',
  );
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return (source) => {
    const tree = parser.parse(source);
    if (!tree) throw new Error('The Python parser has no grammar');
    return tree.rootNode;
  };
}

/** A node's named children, without the comments, which may stand anywhere. */
export const partsOf = (node: SyntaxNode | null | undefined): SyntaxNode[] =>
  node?.namedChildren.filter((child) => !child.isExtra) ?? [];

export const lineOf = (node: SyntaxNode): number => node.startPosition.row + 1;
