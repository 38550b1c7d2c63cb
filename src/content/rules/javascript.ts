import {plainDataOf, propsOf} from '../plain-data.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

/** Only running code could tell whether it throws, so a page holds none. */
export const javascript: PageRule = function* (page) {
  for (const node of page.all('mdxjsEsm')) {
    const message = 'a page cannot import or export; remove this, as components need no import';
    yield {...placeOf(node), message};
  }
  for (const node of page.all('mdxFlowExpression', 'mdxTextExpression')) {
    const program = node.data?.estree;
    const isComment = program?.body.length === 0;
    if (isComment || ['string', 'number'].includes(typeof plainDataOf(program))) continue;
    const code = node.value.length > 30 ? '…' : node.value;
    const message = `{${code}} would run as JavaScript; write \\{${code}} or put it in \`backticks\``;
    yield {...placeOf(node), message};
  }
  for (const element of page.all(...ELEMENTS)) {
    for (const [name, value] of Object.entries(propsOf(element))) {
      if (value !== undefined) continue;
      const message = `the prop "${name}" holds JavaScript; give it text in quotes, a number, a list or an object`;
      yield {...placeOf(element), message};
    }
  }
};
