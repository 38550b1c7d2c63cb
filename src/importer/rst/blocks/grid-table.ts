import {dedent} from '../lines.ts';
import type {Cell} from '../nodes.ts';
import type {BlockRule, Reader} from '../reader.ts';
import {TableLine} from '../width.ts';

const BORDER = /^\+-[-+]+-\+$/;
const HEADER_BORDER = /^\+=[=+]+=\+$/;

/** A cell's borders, as line and column indexes. */
interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const gridTable: BlockRule = (reader, at) => {
  if (!BORDER.test(at.text)) return;
  const lines = reader.takeWhile((line) => /^[+|]/.test(line.text));
  const grid = lines.map((line) => new TableLine(line));
  const refuse = (fault: string, where = at) =>
    reader.malformed(where, lines, `this table is shown as text: ${fault}`, 'bad-table');

  const ragged = grid.find(({columns}) => columns.length !== at.text.length);
  if (ragged) return refuse('its right edge is uneven; align this line with the top', ragged.line);
  const headerBorders = lines.flatMap((line, index) =>
    HEADER_BORDER.test(line.text) ? index : [],
  );
  if (headerBorders.length > 1 || headerBorders[0] === lines.length - 1) {
    return refuse('only the border under its header may be of "="; draw the others with "-"');
  }
  const boxes = findBoxes(grid, headerBorders[0]);
  if (!boxes) return refuse('a cell is not closed; complete its borders with "-", "|" and "+"');

  const rowOf = ranks(boxes.flatMap((box) => [box.top, box.bottom]));
  const headerRows = headerBorders[0] === undefined ? 0 : rowOf(headerBorders[0]);
  return {type: 'table', at, headerRows, rows: toRows(reader, grid, boxes, rowOf)};
};

/** The cells in reading order, if they fill the table exactly. */
function findBoxes(grid: TableLine[], headerBorder?: number): Box[] | undefined {
  const width = (grid[0]?.columns.length ?? 0) - 1;
  const height = grid.length - 1;
  const at = (line: number, column: number) => {
    const character = grid[line]?.columns[column];
    return character === '=' && line === headerBorder ? '-' : character;
  };
  const boxes: Box[] = [];
  /** For each column, the line down to which cells have been found. */
  const filled = new Array<number>(width).fill(0);
  for (let top = 0; top < height; top++) {
    for (let left = 0; left < width; left++) {
      if (filled[left] !== top) continue;
      const box = at(top, left) === '+' ? traceBox(at, top, left) : undefined;
      if (!box || filled.slice(left, box.right).some((line) => line !== top)) return undefined;
      filled.fill(box.bottom, left, box.right);
      boxes.push(box);
    }
  }
  return boxes.length > 0 ? boxes : undefined;
}

/** The smallest closed box with this top left corner. */
function traceBox(
  at: (line: number, column: number) => string | undefined,
  top: number,
  left: number,
) {
  const isHorizontal = (line: number, column: number) =>
    ['-', '+'].includes(at(line, column) ?? '');
  const isVertical = (line: number, column: number) => ['|', '+'].includes(at(line, column) ?? '');
  for (let right = left + 1; isHorizontal(top, right); right++) {
    if (at(top, right) !== '+') continue;
    for (let bottom = top + 1; isVertical(bottom, right) && isVertical(bottom, left); bottom++) {
      if (at(bottom, right) !== '+' || at(bottom, left) !== '+') continue;
      let column = left;
      while (column < right && isHorizontal(bottom, column)) column++;
      if (column === right) return {top, left, bottom, right};
    }
  }
  return undefined;
}

/** Maps each border to its place among the distinct ones. */
function ranks(borders: number[]): (border: number) => number {
  const sorted = [...new Set(borders)].sort((a, b) => a - b);
  const rank = new Map(sorted.map((border, index) => [border, index]));
  return (border) => rank.get(border) ?? 0;
}

function toRows(reader: Reader, grid: TableLine[], boxes: Box[], rowOf: (line: number) => number) {
  const columnOf = ranks(boxes.flatMap((box) => [box.left, box.right]));
  const rows = Array.from({length: rowOf(grid.length - 1)}, (): Cell[] => []);
  for (const {top, left, bottom, right} of boxes) {
    const content = grid.slice(top + 1, bottom).map((line) => line.slice(left + 1, right));
    rows[rowOf(top)]?.push({
      rowSpan: rowOf(bottom) - rowOf(top),
      colSpan: columnOf(right) - columnOf(left),
      children: reader.parseNested(dedent(content)),
    });
  }
  return rows;
}
