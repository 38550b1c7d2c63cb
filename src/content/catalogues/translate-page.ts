import type {Nodes, PhrasingContent, Root} from 'mdast';
import type {FrontMatter} from '../front-matter.ts';
import {isRightToLeft} from '../languages.ts';
import type {Document} from '../mdx/document.ts';
import {outlineOf, plainText} from '../outline.ts';
import {translateLabels} from './labels.ts';
import type {LookUp} from './look-up.ts';
import {passagesOf, type Passage} from './passages.ts';
import {messageOf} from './templates.ts';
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
    if (typeof item === 'object') entry.title = item.title;
  });
}

function applyTranslations(tree: Root, frontMatter: FrontMatter, language: string, lookUp: LookUp) {
  const characters = {translated: 0, left: 0};
  const left: Passage[] = [];
  for (const passage of passagesOf(tree, frontMatter)) {
    const message = messageOf(passage)?.id;
    if (message === undefined) continue;
    const translation = lookUp(message);
    const verdict = translation === undefined ? undefined : vet(translation, message);
    const {length} = plainText({type: 'paragraph', children: passage.content});
    if (verdict && 'content' in verdict) {
      for (const node of verdict.content) relocate(node, passage.node);
      passage.replace(verdict.content);
      characters.translated += length;
    } else {
      left.push(passage);
      characters.left += length;
    }
  }
  translateLabels(tree, language);
  if (characters.translated < characters.left) frontMatter.untranslated = true;
  else if (isRightToLeft(language)) left.forEach(isolate);
}

/** Its positions are in the message, and must be on the page. */
function relocate(node: Nodes, place: Nodes | undefined): void {
  node.position = place?.position;
  if ('children' in node) for (const child of node.children) relocate(child, place);
}

/** Among right-to-left text, an English sentence would have its full stop at its start. */
function isolate({content, replace}: Passage): void {
  const attributes = [{type: 'mdxJsxAttribute', name: 'dir', value: 'auto'} as const];
  const children: PhrasingContent[] = content;
  replace([{type: 'mdxJsxTextElement', name: 'span', attributes, children}]);
}
