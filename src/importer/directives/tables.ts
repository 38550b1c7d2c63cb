import {parse as parseCsv} from 'csv-parse/sync';
import {dedent, textOf, toLines, type Block} from '../rst/index.ts';
import {readIncluded} from '../convert/files.ts';
import {convertTable, entitle} from '../convert/parts.ts';
import {character} from '../convert/substitutions.ts';
import {paragraph, plainCode, strong, type Flow, type Phrasing} from '../mdx/builders.ts';
import {table} from '../mdx/table.ts';
import {COMMON, defineDirective, integerOption, isEmpty, type Call} from './directive.ts';

const TABLE_OPTIONS = [...COMMON, 'align', 'width', 'widths'];
const DATA_OPTIONS = [...TABLE_OPTIONS, 'header-rows', 'stub-columns'];

function captionOf({page, argument, labels}: Call): Phrasing[] {
  const caption = page.inline(argument);
  if (caption.length > 0) entitle(labels, caption);
  return caption;
}

/** What is shown of a table directive that holds no table. */
function withoutTable(call: Call, fault: string | undefined, content: Flow[]): Flow[] {
  if (fault) call.page.warn(call.at, fault, 'bad-table');
  return [paragraph([strong(...captionOf(call))]), ...content];
}

/** A table from rows of cells. Short rows are filled out, as spreadsheets leave them. */
function dataTable(call: Call, cells: Block[][][], extraHeaderRows = 0): Flow {
  const {page, at, options} = call;
  const caption = captionOf(call);
  const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  const headerRows = (integerOption(call, 'header-rows') ?? 0) + extraHeaderRows;
  const stubColumns = integerOption(call, 'stub-columns') ?? 0;
  if (headerRows >= cells.length || stubColumns >= width) {
    page.warn(
      at,
      'this table is all headers; lower ":header-rows:" or ":stub-columns:"',
      'bad-table',
    );
  }
  const widths = options.get('widths')?.match(/\d+/g);
  if (widths && widths.length !== width) {
    page.warn(
      at,
      `":widths:" does not match the table's ${width} columns; give one for each`,
      'bad-table',
    );
  }
  const rows = cells.map((row) =>
    Array.from({length: width}, (_, column) => ({children: page.blocks(row[column] ?? [])})),
  );
  return table({rows, headerRows: Math.max(0, headerRows), stubColumns, caption});
}

export const titledTable = defineDirective({
  argument: 'optional',
  options: TABLE_OPTIONS,
  body: 'blocks',
  run: (call) => {
    const [first, ...rest] = call.children;
    if (first?.type !== 'table') {
      return withoutTable(
        call,
        '"table" holds no table; indent one under it',
        call.page.blocks(call.children),
      );
    }
    return [
      table({caption: captionOf(call), ...convertTable(first, call.page)}),
      ...call.page.blocks(rest),
    ];
  },
});

export const listTable = defineDirective({
  argument: 'optional',
  options: DATA_OPTIONS,
  body: 'blocks',
  run: (call) => {
    const itemsOf = (blocks: Block[]) =>
      blocks.length === 1 && blocks[0]?.type === 'bulletList' ? blocks[0].items : undefined;
    const rows = itemsOf(call.children)?.map(itemsOf);
    if (!rows?.every((row) => row !== undefined)) {
      const fault =
        'a list-table is one list of rows, each a list of cells; start rows with "* -" and cells with "-"';
      return withoutTable(call, fault, call.page.blocks(call.children));
    }
    if (rows.some((row) => row.length !== rows[0]?.length)) {
      call.page.warn(
        call.at,
        'these rows differ in length; add a "-" for each empty cell',
        'bad-table',
      );
    }
    return dataTable(call, rows);
  },
});

export const csvTable = defineDirective({
  argument: 'optional',
  options: [
    ...DATA_OPTIONS,
    'header',
    'file',
    'url',
    'encoding',
    'delim',
    'quote',
    'escape',
    'keepspace',
    'condition',
  ],
  body: 'text',
  run: (call) => {
    const {page, at, options, content} = call;
    if (options.has('url')) {
      return withoutTable(
        call,
        '":url:" is never fetched; save the file in the checkout, and use ":file:"',
        [],
      );
    }
    const name = options.get('file');
    const source = name ? readIncluded(page, at, name)?.text : textOf(content);
    if (source === undefined || (!name && isEmpty(call))) return withoutTable(call, undefined, []);
    const header = parseRecords(call, options.get('header') ?? '');
    const records = parseRecords(call, source);
    if (!header || !records?.length) {
      const fault =
        'this is not valid CSV, so it is shown as text; close its quotes, and double those in a cell';
      return withoutTable(call, fault, [
        plainCode([options.get('header') ?? '', source].join('\n').trim()),
      ]);
    }
    const [firstCell = '', second] = records[0] ?? [];
    if (!options.has('delim') && second === undefined && /[;\t]/.test(firstCell)) {
      const delimiter = firstCell.includes(';') ? ';' : 'tab';
      page.warn(at, `this table seems not to use commas; add ":delim: ${delimiter}"`, 'bad-table');
    }
    const parseCell = (cell: string) =>
      page.document?.parseFragment(
        dedent(toLines(cell, at.file).map((line) => ({...line, line: at.line}))),
      ) ?? [];
    return dataTable(
      call,
      [...header, ...records].map((record) => record.map(parseCell)),
      header.length,
    );
  },
});

function parseRecords({options}: Call, source: string): string[][] | undefined {
  const mark = (option: string, otherwise: string) => {
    const written = options.get(option) || otherwise;
    return written === 'tab' ? '\t' : written === 'space' ? ' ' : character(written);
  };
  const [delimiter, quote] = [mark('delim', ','), mark('quote', '"')];
  try {
    return parseCsv(source, {
      delimiter,
      quote,
      escape: mark('escape', quote),
      ltrim: !options.has('keepspace') && delimiter.trim() !== '',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
    });
  } catch {
    return undefined;
  }
}
