import type {Nodes, Table} from 'mdast';
import {
  element,
  figure,
  paragraph,
  soleParagraph,
  strong,
  type Flow,
  type Phrasing,
} from './builders.ts';

export interface TableCell {
  children: Flow[];
  rowSpan?: number;
  colSpan?: number;
}

export interface TableData {
  rows: TableCell[][];
  headerRows: number;
  /** How many columns, from the left, name their row. */
  stubColumns?: number;
  caption?: Phrasing[];
}

/** A Markdown table where Markdown can hold the data, and an HTML one otherwise. */
export function table(data: TableData): Flow {
  const markdown = markdownTable(data);
  if (!markdown) return htmlTable(data);
  return data.caption?.length ? figure([markdown], [paragraph(data.caption)]) : markdown;
}

function markdownTable({rows, headerRows, stubColumns = 0}: TableData): Table | undefined {
  const isSimple = ({children, rowSpan = 1, colSpan = 1}: TableCell) =>
    rowSpan === 1 && colSpan === 1 && soleParagraph(children)?.every(fitsInCell);
  const isRegular = (row: TableCell[]) => row.length === rows[0]?.length && row.every(isSimple);
  if (headerRows !== 1 || !rows[0]?.length || !rows.every(isRegular)) return undefined;
  return {
    type: 'table',
    children: rows.map((row, rowIndex) => ({
      type: 'tableRow',
      children: row.map((cell, column) => {
        const content = soleParagraph(cell.children) ?? [];
        const isStub = rowIndex > 0 && column < stubColumns;
        return {type: 'tableCell', children: isStub ? [strong(...content)] : content};
      }),
    })),
  };
}

/** A Markdown cell is one line, and has no way to write a `|` in a formula or `\|` in code. */
function fitsInCell(node: Nodes): boolean {
  if (node.type === 'break') return false;
  if (node.type === 'inlineMath') return !node.value.includes('|');
  if (node.type === 'inlineCode') return !node.value.includes('\\|');
  return !('children' in node) || node.children.every(fitsInCell);
}

function htmlTable({rows, headerRows, stubColumns = 0, caption}: TableData): Flow {
  const rowElements = rows.map((row, rowIndex) => {
    const cells = row.map(({children, rowSpan = 1, colSpan = 1}, column) => {
      const isStub = rowIndex >= headerRows && column < stubColumns;
      const props = {
        scope: isStub ? 'row' : undefined,
        rowSpan: rowSpan > 1 && rowSpan,
        colSpan: colSpan > 1 && colSpan,
      };
      return element(isStub || rowIndex < headerRows ? 'th' : 'td', props, children);
    });
    return element('tr', {}, cells);
  });
  const parts = [
    element('caption', {}, caption?.length ? [paragraph(caption)] : []),
    element('thead', {}, rowElements.slice(0, headerRows)),
    element('tbody', {}, rowElements.slice(headerRows)),
  ];
  return element(
    'table',
    {},
    parts.filter((part) => part.children.length > 0),
  );
}
