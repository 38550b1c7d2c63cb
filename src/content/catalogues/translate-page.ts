import type {Nodes, Root} from 'mdast';
import {toString} from 'mdast-util-to-string';
import type {FrontMatter} from '../front-matter.ts';
import {isRightToLeft} from '../languages.ts';
import type {Document} from '../mdx/document.ts';
import {outlineOf} from '../outline.ts';
import {translateLabels} from './labels.ts';
import type {LookUp} from './look-up.ts';
import {hasWords, passagesOf, type Passage} from './passages.ts';
import {writeMessage} from './markup.ts';
import {vet} from './vet.ts';

type Translatable = Pick<Document, 'tree' | 'outline' | 'frontMatter' | 'toctree'>;

/** Changes a page to another language. What has no sound translation stays as it is. */
export function translatePage(page: Translatable, language: string, lookUp: LookUp): void {
  const {tree, frontMatter} = page;
  if (!tree) return;
  // Anchors are made from the English, so that they are the same in every language.
  for (const {node, id} of page.outline.headings) {
    node.children.push({type: 'mdxTextExpression', value: `/* #${id} */`});
  }
  applyTranslations(tree, frontMatter, language, lookUp);
  page.outline = outlineOf(tree);
  page.toctree.forEach((entry, index) => {
    const item = frontMatter.toctree?.[index];
    if (typeof item === 'object') Object.assign(entry, item);
  });
}

function applyTranslations(tree: Root, frontMatter: FrontMatter, language: string, lookUp: LookUp) {
  const passages = passagesOf(tree, frontMatter).filter(({content}) => content.some(hasWords));
  const left = passages.filter((passage) => !translatePassage(passage, lookUp));
  const lengthOf = (some: Passage[]) => toString(some.flatMap(({content}) => content)).length;
  translateLabels(tree, language);
  if (lengthOf(left) > lengthOf(passages) / 2) frontMatter.untranslated = true;
  if (isRightToLeft(language)) left.forEach(isolate);
}

/** Returns whether the passage has a sound translation. */
export function translatePassage({content, node, replace}: Passage, lookUp: LookUp): boolean {
  const message = writeMessage(content);
  const translation = lookUp(message);
  const verdict = translation === undefined ? undefined : vet(translation, message);
  if (!verdict || 'fault' in verdict) return false;
  for (const part of verdict.content) relocate(part, node);
  replace(verdict.content);
  return true;
}

/** Its positions are in the message, and must be on the page. */
function relocate(node: Nodes, place: Nodes | undefined): void {
  node.position = place?.position;
  if ('children' in node) for (const child of node.children) relocate(child, place);
}

/** Among right-to-left text, an English sentence would have its full stop at its start. */
function isolate({content, replace}: Passage): void {
  const attributes = [{type: 'mdxJsxAttribute', name: 'dir', value: 'ltr'} as const];
  replace([{type: 'mdxJsxTextElement', name: 'span', attributes, children: content}]);
}
