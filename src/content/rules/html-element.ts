import {htmlVoidElements} from 'html-void-elements';
import {propsOf, type JsxElement} from '../plain-data.ts';
import {COMPONENTS} from '../vocabulary.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

/** The uses of plain HTML on which React throws. */
export const htmlElement: PageRule = (page) =>
  page
    .all(...ELEMENTS)
    .filter(({name}) => !COMPONENTS.has(name ?? ''))
    .flatMap((element) =>
      [...faultsOf(element)].map((message) => ({...placeOf(element), message})),
    );

const CHILDLESS = new Set([...htmlVoidElements, 'textarea', 'menuitem']);

function* faultsOf(element: JsxElement): Iterable<string> {
  const name = element.name ?? '';
  if (CHILDLESS.has(name) && element.children.length > 0) {
    yield `<${name}> cannot hold anything; write <${name} />`;
  }
  for (const prop of Object.keys(propsOf(element))) {
    if (/^(ref|children|dangerouslySetInnerHTML|on[A-Z]\w+)$/.test(prop)) {
      yield `<${name}> cannot take "${prop}" in a page; remove it`;
    }
  }
}
