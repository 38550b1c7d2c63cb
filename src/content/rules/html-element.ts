import {htmlVoidElements} from 'html-void-elements';
import {propsOf, type JsxElement} from '../plain-data.ts';
import {isHtml} from '../mdx/references.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import {OWN} from '../mdx/scope.ts';
import type {PageRule} from '../checks/rule.ts';

/** The uses of plain HTML on which React throws. */
export const htmlElement: PageRule = (page) =>
  page
    .all(...ELEMENTS)
    .filter(({name}) => isHtml(name))
    .flatMap((element) =>
      [...faultsOf(element, page.allowsCode)].map((message) => ({...placeOf(element), message})),
    );

const CHILDLESS = new Set([...htmlVoidElements, 'textarea', 'menuitem']);

function* faultsOf(element: JsxElement, allowsCode: boolean): Iterable<string> {
  const name = element.name ?? '';
  if (CHILDLESS.has(name) && element.children.length > 0) {
    yield `<${name}> cannot hold anything; write <${name} />`;
  }
  for (const [prop, value] of Object.entries(propsOf(element))) {
    if (allowsCode && typeof value !== 'string' && !prop.startsWith(OWN)) continue;
    if (/^(ref|children|dangerouslySetInnerHTML|on[A-Z]\w+|\$.*)$/.test(prop)) {
      yield `<${name}> cannot take "${prop}" in a page; remove it`;
    }
  }
}
