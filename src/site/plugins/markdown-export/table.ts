import type {AlignType, PhrasingContent, Table} from 'mdast';
import type {PageElement} from '../../../content/compiler/compiled-page.ts';
import {elementsIn, propOf} from './nodes.ts';

/** HTML's own limit on `colspan`. */
const WIDEST_SPAN = 1000;

/** Markdown has no spans, and always has a head: the places that those would take stay empty. */
export function tableOf(
  table: PageElement,
  lineOf: (cell: PageElement) => PhrasingContent[],
): Table {
  const rows = elementsIn(table, 'thead', 'tbody', 'tfoot').flatMap((part) =>
    elementsIn(part, 'tr'),
  );
  const grid = rows.map((): (PhrasingContent[] | undefined)[] => []);
  const align: AlignType[] = [];
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of elementsIn(row, 'th', 'td')) {
      while (grid[top]?.[left]) left += 1;
      const spanOf = (name: string) => Math.min(Number(propOf(cell, name)) || 1, WIDEST_SPAN);
      for (const line of grid.slice(top, top + spanOf('rowSpan'))) {
        for (let step = 0; step < spanOf('colSpan'); step += 1) line[left + step] = [];
      }
      grid[top]?.splice(left, 1, lineOf(cell));
      align[left] ??=
        (['left', 'center', 'right'] as const).find((side) => side === propOf(cell, 'align')) ??
        null;
    }
  });

  const hasHead = rows[0] && elementsIn(rows[0], 'td').length === 0;
  return {
    type: 'table',
    align,
    children: (hasHead ? grid : [[], ...grid]).map((cells) => ({
      type: 'tableRow',
      children: Array.from(cells, (children = []) => ({type: 'tableCell', children})),
    })),
  };
}
