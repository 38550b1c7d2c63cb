import type {ContainerDirective} from 'mdast-util-directive';
import {placeOf, startOf, type Document} from '../mdx/document.ts';
import {placeAt} from '../mdx/lines.ts';
import type {Finding, PageRule} from '../checks/rule.ts';

export const unclosedDirective: PageRule = (page) => {
  const open = page.all('containerDirective').filter(({data}) => data?.fences !== 2);
  const lines = colonLines(page);
  const causes = [
    ...open.map((node) => leftOpen(node, page)),
    ...lines.flatMap(({place, name, title}) => {
      if (!name) return [];
      const form = title && !/^[[{]/.test(title) ? `[${title}]` : '';
      return {...place, message: `this line opens no block; write :::${name}${form}`};
    }),
  ];
  // A closing line that is left over is nearly always the effect of one of the mistakes above.
  if (causes.length > 0) return causes;
  const message = 'this ::: closes nothing; remove it, or open a block above it';
  return lines.map(({place}) => ({...place, message}));
};

function leftOpen(node: ContainerDirective, page: Document): Finding {
  const colonsOf = (block: ContainerDirective) => /^:+/.exec(page.sourceOf(block))?.[0] ?? ':::';
  const colons = colonsOf(node);
  const outer = page.ancestorsOf(node).find((parent) => parent.type === 'containerDirective');
  if (outer?.data?.fences === 2 && colonsOf(outer).length <= colons.length) {
    const message =
      `"${colonsOf(outer)}${outer.name}" is still open at "${colons}${node.name}" on line ` +
      `${placeOf(node).line}; close it first, or open and close it with ${colons}: to nest them`;
    return {...placeOf(outer), message};
  }
  const message = `"${colons}${node.name}" is not closed; add a line of ${colons} after its text`;
  return {...placeOf(node), message};
}

/** The lines that start with `:::` and yet were read as text. */
function colonLines(page: Document) {
  return page.all('paragraph').flatMap((node) =>
    [...page.sourceOf(node).matchAll(/(?<=^[ >]*):{3,} *([\w-]*) *(.*)/gm)].map((match) => ({
      place: placeAt(page.text, startOf(node) + match.index),
      name: match[1],
      title: match[2]?.trim(),
    })),
  );
}
