import {placeOf, type Document} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

const LIMIT = 100;

/** A link's address cannot be wrapped, so it does not count. */
const ADDRESS = /(?<=\]\()[^\s)]+|https?:\/\/\S+/g;

export const lineLength: PageRule = function* (page) {
  const lines = page.text.split('\n');
  for (const line of wrappableLines(page)) {
    const text = (lines[line - 1] ?? '').trimEnd();
    if (lengthOf(text.replace(ADDRESS, '')) <= LIMIT) continue;
    const message = `this line has ${lengthOf(text)} characters; wrap it at ${LIMIT}`;
    yield {line, column: LIMIT + 1, message};
  }
};

const lengthOf = (text: string) => Array.from(text).length;

/** The lines of paragraphs that have a space in their own text: not tables, headings or code. */
function wrappableLines(page: Document): Set<number> {
  const lines = new Set<number>();
  for (const node of page.all('text')) {
    const ancestors = page.ancestorsOf(node);
    const isProse = ancestors.some((p) => p.type === 'paragraph' && !p.data?.directiveLabel);
    if (!isProse || ancestors.some((parent) => 'name' in parent && parent.name === 'pre')) continue;
    for (const [index, text] of node.value.split('\n').entries()) {
      if (text.includes(' ') && node.position) lines.add(placeOf(node).line + index);
    }
  }
  return lines;
}
