import {htmlTagNames} from 'html-tag-names';
import type {Nodes} from 'mdast';
import {COMPONENTS} from '../vocabulary.ts';
import {didYouMean} from '../../support/wording.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

const HTML = new Set(htmlTagNames);

/** What a page cannot hold, because it belongs to the document around the page. */
const DOCUMENT = new Set(['html', 'head', 'body', 'base', 'title', 'meta', 'link']);

export const IN_HEAD = new Set([...DOCUMENT, 'script', 'style', 'noscript']);

const hasOwnElements = (node: Nodes) => 'name' in node && ['svg', 'math'].includes(node.name ?? '');

export const unknownComponent: PageRule = function* (page) {
  for (const element of page.all(...ELEMENTS)) {
    const {name} = element;
    if (name === null || page.scope.elements.has(name) || page.globalComponents.includes(name))
      continue;
    if (
      page.ancestorsOf(element).some((node) => 'name' in node && node.name === 'Head') &&
      IN_HEAD.has(name)
    )
      continue;
    if (COMPONENTS.has(name) || (HTML.has(name) && !DOCUMENT.has(name))) continue;
    if (/^[a-z]\w*$/.test(name) && page.ancestorsOf(element).some(hasOwnElements)) continue;
    const remedy = didYouMean(
      name,
      COMPONENTS.keys(),
      `${page.allowsCode ? 'import it, or, ' : ''}if it is text, write \\<${name}>`,
    );
    const level = /^[a-z][a-zA-Z\d-]*$/.test(name) ? 'error' : 'fatal';
    yield {...placeOf(element), message: `<${name}> is not a component; ${remedy}`, level};
  }
};
