import {dedent} from '../lines.ts';
import type {Cell, Line} from '../nodes.ts';
import type {BlockRule, Reader} from '../reader.ts';
import {TableLine} from '../width.ts';

const isTop = (text: string) => /^=+ +=[ =]*$/.test(text);
const isBorder = (text: string) => /^=[ =]*$/.test(text);

interface Span {
  start: number;
  end: number;
}

/** A row's lines, and the underline that joins some of its columns, if it has one. */
interface Row {
  lines: TableLine[];
  underline?: Line;
}

export const simpleTable: BlockRule = (reader, at) => {
  if (!isTop(at.text)) return;
  const lines = takeTable(reader);
  const refuse = (fault: string, where = at) =>
    reader.malformed(where, lines, `this table is shown as text: ${fault}`, 'bad-table');
  const borders = lines.filter((line) => isBorder(line.text));
  if (borders.length < 2 || borders.at(-1) !== lines.at(-1)) {
    return refuse('it has no bottom border; repeat the top one under the last row');
  }
  if (borders.some((border) => border.text.length !== at.text.length)) {
    return refuse('its borders differ in length; make them the same');
  }

  const columns = spansOf(at);
  const rows = splitRows(lines.slice(1), columns);
  const misaligned = rows.map((row) => misalignedLine(row, columns)).find(Boolean);
  if (misaligned) return refuse('this line crosses between columns; align it', misaligned);
  const headerEnd = borders.length > 2 ? (borders[1]?.line ?? 0) : 0;
  const headerRows = rows.filter(
    (row) => (row.lines[0]?.line ?? row.underline ?? at).line <= headerEnd,
  ).length;
  return {type: 'table', at, headerRows, rows: rows.map((row) => toCells(reader, row, columns))};
};

/** The table ends at its third border, or at an earlier one that a blank line follows. */
function takeTable(reader: Reader): Line[] {
  for (let ahead = 1, borders = 1, line; (line = reader.peek(ahead)); ahead++) {
    if (!isBorder(line.text)) continue;
    if (++borders === 3 || !reader.peek(ahead + 1)?.text) return reader.take(ahead + 1);
  }
  return reader.takeWhile((line) => line.text !== '');
}

function spansOf(border: Line): Span[] {
  const runs = border.text.matchAll(/[-=]+/g);
  return Array.from(runs, (run) => ({start: run.index, end: run.index + run[0].length}));
}

/** A row starts where the first column has text, and ends at the next such line or an underline. */
function splitRows(lines: Line[], columns: Span[]): Row[] {
  const rows: Row[] = [];
  let open: Row | undefined;
  for (const line of lines) {
    if (isBorder(line.text) || isUnderline(line, columns)) {
      if (open) open.underline = line;
      else rows.push({lines: [], underline: line});
      open = undefined;
    } else if (open || line.text) {
      const tableLine = new TableLine(line);
      if (!open || tableLine.slice(0, columns[0]?.end).text) rows.push((open = {lines: []}));
      open.lines.push(tableLine);
    }
  }
  return rows;
}

/** Dashes that stop short of the last column's edge, as in a row of "-  -", are cells' text. */
function isUnderline(line: Line, columns: Span[]): boolean {
  return /^-[ -]*$/.test(line.text) && line.text.length >= (columns.at(-1)?.end ?? 0);
}

function misalignedLine({lines, underline}: Row, columns: Span[]): Line | undefined {
  const spans = underline ? spansOf(underline) : columns;
  const fits = (span: Span, index: number) =>
    columns.some(({start}) => start === span.start) &&
    (index === spans.length - 1 || columns.some(({end}) => end === span.end));
  if (underline && !spans.every(fits)) return underline;
  const crosses = (line: TableLine) =>
    spans.some(
      (span, index) => index > 0 && line.slice(spans[index - 1]?.end ?? 0, span.start).text,
    );
  return lines.find(crosses)?.line;
}

function toCells(reader: Reader, {lines, underline}: Row, columns: Span[]): Cell[] {
  const spans = underline ? spansOf(underline) : columns;
  return spans.map(({start, end}, index) => {
    // Text may run past the edge of the last column.
    const limit = index === spans.length - 1 ? undefined : end;
    return {
      rowSpan: 1,
      colSpan: columns.filter((column) => column.start >= start && column.start < end).length,
      children: reader.parseNested(dedent(lines.map((line) => line.slice(start, limit)))),
    };
  });
}
