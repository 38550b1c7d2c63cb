import GithubSlugger from 'github-slugger';
import type {Heading, Nodes, Root} from 'mdast';
import type {ContainerDirective} from 'mdast-util-directive';
import {propsOf} from './plain-data.ts';

export interface Outline {
  /** The text of the first h1. */
  title?: string;
  headings: {node: Heading; id: string; text: string}[];
  /** In the order of their numbers. */
  exercises: {node: ContainerDirective; id: string}[];
  /** Every id that a link can lead to. */
  anchors: Set<string>;
}

/** A page's headings and anchors, with the ids that they have on the site. */
export function outlineOf(tree: Root): Outline {
  const headings: Heading[] = [];
  const exercises: ContainerDirective[] = [];
  const anchors = new Set<string>();
  const walk = (node: Nodes) => {
    if (node.type === 'heading') headings.push(node);
    if (node.type === 'containerDirective' && node.name === 'exercise') exercises.push(node);
    const id = givenId(node);
    if (id) anchors.add(id);
    if ('children' in node) node.children.forEach(walk);
  };
  walk(tree);

  // Ids that the author gave are taken first, wherever on the page they are.
  const slugger = new GithubSlugger();
  for (const id of anchors) slugger.occurrences[id] = 0;
  const idFor = (node: Nodes, text: string) => {
    const id = givenId(node) ?? (slugger.slug(text) || slugger.slug('section'));
    anchors.add(id);
    return id;
  };
  const titled = headings.map((node) => {
    const text = plainText(node);
    return {node, text, id: idFor(node, text)};
  });
  return {
    title: titled.find(({node}) => node.depth === 1)?.text,
    headings: titled,
    exercises: exercises.map((node, index) => ({node, id: idFor(node, `exercise-${index + 1}`)})),
    anchors,
  };
}

/** The words that a reader sees, on one line. */
export function plainText(node: Nodes): string {
  return wordsOf(node).replace(/\s+/g, ' ').trim();
}

function wordsOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath') {
    return node.value;
  }
  if (node.type === 'break') return ' ';
  if (node.type === 'textDirective' && node.name === 'icon') return '';
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}

/** The id that the author wrote. */
export function givenId(node: Nodes): string | undefined {
  switch (node.type) {
    case 'heading': {
      const last = node.children.at(-1);
      if (last?.type !== 'mdxTextExpression') return undefined;
      return /^\s*\/\*\s*#(\S+?)\s*\*\/\s*$/.exec(last.value)?.[1];
    }
    case 'containerDirective':
      return node.attributes?.id ?? undefined;
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement': {
      const {id} = propsOf(node);
      return typeof id === 'string' ? id : undefined;
    }
    default:
      return undefined;
  }
}
