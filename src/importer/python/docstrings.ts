import type {DocLine, Module} from './definitions.ts';
import {lineOf, partsOf, type SyntaxNode} from './parser.ts';
import {stringOf} from './strings.ts';

const DOC_COMMENT = /^\s*#: ?/;

/** The lines of a statement that is nothing but a string. */
export function docstringOf(statement: SyntaxNode | undefined, file: string) {
  const node = statement?.type === 'expression_statement' ? statement.firstNamedChild : undefined;
  const text = node && stringOf(node);
  return typeof text === 'string' && node ? linesOfString(text, node, file) : undefined;
}

export const docstringIn = (body: SyntaxNode | null, file: string) =>
  docstringOf(
    body?.namedChildren.find(({isExtra}) => !isExtra),
    file,
  );

/** The value of a string literal, cleaned as Python cleans a docstring. */
export function linesOfString(value: string, literal: SyntaxNode, file: string): DocLine[] {
  const opening = /^\w*("""|'''|["'])(\\\n)?/.exec(literal.text);
  const first = lineOf(literal) + (opening?.[2] ? 1 : 0);
  const start = opening?.[2] ? 0 : literal.startPosition.column + (opening?.[0].length ?? 0);
  const last = literal.endPosition.row + 1;
  return cleanDoc(
    value.split('\n').map((text, index) => ({
      text: expandTabs(text),
      file,
      line: Math.min(first + index, last),
      column: index === 0 ? start + 1 : 1,
    })),
  );
}

const expandTabs = (text: string) =>
  text.split('	').reduce((line, part) => line + ' '.repeat(8 - (line.length % 8)) + part);

const indentOf = ({text}: DocLine) => text.length - text.trimStart().length;

/** Removes the first line's indentation, that which the others share, and blank lines at the ends. */
export function cleanDoc(lines: DocLine[]): DocLine[] {
  const hasText = ({text}: DocLine) => text.trim() !== '';
  const margin = lines
    .slice(1)
    .filter(hasText)
    .reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return lines
    .map((line, index) => {
      const cut = index === 0 ? indentOf(line) : Math.min(margin, line.text.length);
      return {...line, text: line.text.slice(cut).trimEnd(), column: line.column + cut};
    })
    .slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

/** What documents an assignment: a string after it, or a `#:` comment beside or above it. */
export function assignmentDoc(
  statement: SyntaxNode,
  next: SyntaxNode | undefined,
  {file}: Module,
  lines: string[],
): DocLine[] | undefined {
  const string = docstringOf(next, file);
  if (string) return string;
  const commentAt = (row: number, from = 0): DocLine | undefined => {
    const rest = lines[row]?.slice(from) ?? '';
    const marker = DOC_COMMENT.exec(rest)?.[0].length;
    if (marker === undefined) return undefined;
    return {text: rest.slice(marker), file, line: row + 1, column: from + marker + 1};
  };
  const end = partsOf(statement).at(-1)?.endPosition ?? statement.endPosition;
  const beside = commentAt(end.row, end.column);
  if (beside) return [beside];
  const above: DocLine[] = [];
  for (let row = statement.startPosition.row - 1, line; (line = commentAt(row)); row--)
    above.push(line);
  // A blank first line makes the real one count towards the margin.
  return above[0] && cleanDoc([{...above[0], text: ''}, ...above.reverse()]);
}
