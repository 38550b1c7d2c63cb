import {plainText} from '../../content/outline.ts';
import {textOf, type BlockOf} from '../rst/index.ts';
import {element, paragraph, separated, text, type Flow, type Phrasing} from '../mdx/builders.ts';
import type {Target} from '../references/targets.ts';
import type {Page} from './page.ts';

// What both RST's own blocks and some directives are made of.

/** Gives labels the title or caption that they stand before. */
export function entitle(labels: Target[], title: Phrasing[]): void {
  for (const label of labels) label.title = plainText(paragraph(title));
}

export function definition(term: Phrasing[], body: Flow[]): Flow[] {
  return [element('dt', {}, [paragraph(term)]), element('dd', {}, body)];
}

export function field(name: Phrasing[], body: Flow[]): Flow {
  const anchors = name.filter(
    (node) => node.type === 'mdxJsxTextElement' && node.name === 'Anchor',
  );
  return element(
    'Field',
    {name: plainText(paragraph(name))},
    anchors.length > 0 ? [paragraph(anchors), ...body] : body,
  );
}

export function convertTable({rows, headerRows}: BlockOf<'table'>, page: Page) {
  const convertRow = (row: (typeof rows)[number]) =>
    row.map((cell) => ({...cell, children: page.blocks(cell.children)}));
  return {headerRows, rows: rows.map(convertRow)};
}

/** Lines joined by hard breaks. An empty line starts a new paragraph. */
export function lineBlock(lines: BlockOf<'lineBlock'>['lines'], page: Page): Flow[] {
  const stanzas: Phrasing[][][] = [[]];
  for (const line of lines) {
    const indent = text('\u2002'.repeat(line.indent));
    if (textOf(line.text)) stanzas.at(-1)?.push([indent, ...page.inline(line.text)]);
    else stanzas.push([]);
  }
  return stanzas.map((stanza) => paragraph(separated(stanza, () => ({type: 'break'}))));
}
