import type {Line, Position} from './nodes.ts';

const TAB_STOP = 8;
/** Indentation and the markers that can open a line, where a no-break space is a typing accident. */
const LINE_OPENING = /^\s*(?:(?:[-*+|]|\.\.|__|#\.|\d+[.)]|:[\w -]+:|[\w:-]+::|\|[^|]+\|)\s+){0,8}/;

/** Splits a source into lines, without tabs, control characters or trailing space. */
export function toLines(source: string, file: string): Line[] {
  return source
    .replace(/[\v\f]/g, ' ')
    .replace(/[\u0085\u2028\u2029]/g, '\u2002')
    .replace(/[^\P{Cc}\t\n\r]/gu, '')
    .split(/\r\n?|\n/)
    .map((text, index) => ({text: clean(text), file, line: index + 1, column: 1}));
}

function clean(line: string): string {
  const text = (line.includes('\t') ? expandTabs(line) : line).trimEnd();
  // Nobody indents by one, so a single no-break space before the text is meant as text.
  if (!text.includes('\u00a0') || /^\u00a0\S/.test(text)) return text;
  // An author puts one here and there. Pasting from a web page replaces every space.
  if (!text.trimStart().includes(' ') && /\S\u00a0.*\u00a0/.test(text)) {
    return text.replaceAll('\u00a0', ' ');
  }
  return text.replace(LINE_OPENING, (opening) => opening.replaceAll('\u00a0', ' '));
}

function expandTabs(text: string): string {
  return text.replace(/([^\t]*)(\t|$)/g, (_, before: string, tab: string) =>
    tab ? before + ' '.repeat(TAB_STOP - (before.length % TAB_STOP)) : before,
  );
}

export function indentOf({text}: Line): number {
  let indent = 0;
  while (text.charCodeAt(indent) === 32) indent++;
  return indent;
}

export function sliceLine(line: Line, start: number, end?: number): Line {
  const text = end === undefined ? line.text.slice(start) : line.text.slice(start, end).trimEnd();
  return {text, file: line.file, line: line.line, column: line.column + start};
}

export function trimLine(line: Line): Line {
  return sliceLine(line, indentOf(line));
}

/** Removes the indentation that all lines share. */
export function dedent(lines: Line[]): Line[] {
  let shared = Infinity;
  for (const line of lines) if (line.text) shared = Math.min(shared, indentOf(line));
  return shared === 0 || shared === Infinity ? lines : lines.map((line) => sliceLine(line, shared));
}

export function trimBlankLines(lines: Line[]): Line[] {
  const hasText = (line: Line) => line.text !== '';
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

export function textOf(lines: Line[]): string {
  return lines.map((line) => line.text).join('\n');
}

/** Text that did not come from lines of its own, such as an option's value, placed at `at`. */
export function linesAt(text: string, {file, line, column}: Position): Line[] {
  return text.split('\n').map((text) => ({text, file, line, column}));
}
