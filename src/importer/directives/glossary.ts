import {dedent, indentOf, normalizeName, splitClassifiers, type Line} from '../rst/index.ts';
import {shownText} from '../convert/inline.ts';
import type {Page} from '../convert/page.ts';
import {element, inlineAnchor, paragraph, type Flow} from '../mdx/builders.ts';
import {defineDirective} from './directive.ts';

interface Entry {
  terms: Line[];
  definition: Line[];
}

/** Like a definition list, but several terms can share a definition, and `:term:` links to them. */
export const glossary = defineDirective({
  options: ['sorted'],
  body: 'text',
  run: ({page, content, options}) => {
    const entries = splitEntries(dedent(content)).map(({terms, definition}) => ({
      key: terms[0]?.text ?? '',
      parts: [
        ...terms.map((term) => defineTerm(page, term)),
        element('dd', {}, page.blocks(page.document?.parseFragment(dedent(definition)) ?? [])),
      ],
    }));
    if (options.has('sorted')) entries.sort((a, b) => a.key.localeCompare(b.key, 'en'));
    return element(
      'dl',
      {},
      entries.flatMap(({parts}) => parts),
    );
  },
});

function splitEntries(lines: Line[]): Entry[] {
  const entries: Entry[] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    if (!line.text || indentOf(line) > 0) last?.definition.push(line);
    else if (line.text.startsWith('.. ')) continue;
    else if (last?.definition.length === 0) last.terms.push(line);
    else entries.push({terms: [line], definition: []});
  }
  return entries;
}

function defineTerm(page: Page, line: Line): Flow {
  // What follows " : " only files the term in Sphinx's index.
  const [term = [line]] = splitClassifiers(line);
  const nodes = page.parse(term);
  const name = nodes.map((node) => shownText(node, page)).join('');
  const id = page.ids.forObject(name, 'term');
  page.define('term', normalizeName(name), id);
  return element('dt', {}, [paragraph([inlineAnchor(id), ...page.inline(term, nodes)])]);
}
