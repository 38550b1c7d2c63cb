import {plainDataOf, propsOf} from '../plain-data.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

const ALLOW = "to allow code, give your site's config with --config";

/** A stranger's folder must run nothing, so only a site whose config the user chose has code. */
export const javascript: PageRule = function* (page) {
  if (page.allowsCode) return;
  for (const node of page.scope.code) {
    const message = `this imports or exports JavaScript; remove it, or, ${ALLOW}`;
    yield {...placeOf(node), message};
  }
  for (const node of page.all('mdxFlowExpression', 'mdxTextExpression')) {
    const program = node.data?.estree;
    const isComment = program?.body.length === 0;
    if (isComment || ['string', 'number'].includes(typeof plainDataOf(program))) continue;
    const code = node.value.length > 30 ? '…' : node.value;
    const message = `{${code}} would run as JavaScript; write \\{${code}} to show it, or, ${ALLOW}`;
    yield {...placeOf(node), message};
  }
  for (const element of page.all(...ELEMENTS)) {
    for (const [name, value] of Object.entries(propsOf(element))) {
      if (value !== undefined) continue;
      const message = `the prop "${name}" holds JavaScript; give it text, a number or a list, or, ${ALLOW}`;
      yield {...placeOf(element), message};
    }
  }
};
