import {dedent, indentOf, sliceLine, textOf, trimBlankLines} from '../lines.ts';
import {SIMPLE_NAME, collapseSpace, normalizeName, parseDestination, unescape} from '../names.ts';
import type {Block, Line} from '../nodes.ts';
import type {BlockRule, Reader} from '../reader.ts';
import {parseDirective} from './directive.ts';

const NOTE = new RegExp(String.raw`^\.\. +\[(\*|#|#?${SIMPLE_NAME})\](?: +|$)`, 'u');
const DIRECTIVE = new RegExp(String.raw`^(${SIMPLE_NAME}) ?::(?: +|$)`, 'u');
const TARGET = /^_(?:_|`((?:[^`\\]|\\[^])+)`|(?![ `])((?:[^\\]|\\[^])+?)(?<![\s:])) ?:(?:\s+|$)/;
const SUBSTITUTION = /^\|(?! )((?:[^\\]|\\[^])+?)(?<!\s)\|(?:\s+|$)/;
/** Names are looked for this far and no further, which keeps a huge line from costing much. */
const LONGEST_NAME = 2000;

/** Everything that starts with `..`. What is nothing else is a comment. */
export const explicitMarkup: BlockRule = (reader, at) => {
  const dots = /^\.\.(?: +|$)/.exec(at.text)?.[0];
  if (!dots) return;
  const rest = at.text.slice(dots.length, LONGEST_NAME);
  if (/^_[^ ]/.test(rest)) return target(reader, at, dots.length);
  if (!rest && !reader.peek(1)?.text) {
    reader.take(1);
    return {type: 'comment', at, value: ''};
  }
  const [noteMarker, label] = NOTE.exec(at.text.slice(0, LONGEST_NAME)) ?? [];
  if (noteMarker && label) {
    const children = reader.parseNested(reader.takeHanging(noteMarker.length));
    return {type: /^([#*]|\d+$)/.test(label) ? 'footnote' : 'citation', at, label, children};
  }
  const start = reader.index;
  const lines = reader.takeHanging(dots.length);
  const source = reader.lines.slice(start, reader.index);
  if (/^\|[^ ]/.test(rest)) return substitution(reader, at, lines, source);
  return directive(reader, at, lines, source) ?? comment(reader, at, lines);
};

export const anonymousTarget: BlockRule = (reader, at) => {
  if (!/^__( |$)/.test(at.text)) return;
  return {type: 'target', at, ...parseDestination(textOf(takeTarget(reader)).slice(2))};
};

function takeTarget(reader: Reader): Line[] {
  return reader.take(1).concat(dedent(reader.takeWhile((line) => indentOf(line) > 0)));
}

function target(reader: Reader, at: Line, markerWidth: number): Block {
  const lines = takeTarget(reader);
  const text = textOf(lines).slice(markerWidth);
  const [marker, quoted, plain] = TARGET.exec(text.slice(0, LONGEST_NAME)) ?? [];
  if (!marker) {
    const message = 'this target is malformed; write ".. _name:" or ".. _name: address"';
    return reader.malformed(at, lines, message, 'bad-target');
  }
  const name = quoted ?? plain;
  const destination = parseDestination(text.slice(marker.length));
  return {type: 'target', at, name: name && normalizeName(unescape(name)), ...destination};
}

function directive(reader: Reader, at: Line, lines: Line[], source: Line[]): Block | undefined {
  const [first] = lines;
  const [marker, name] = DIRECTIVE.exec(first?.text.slice(0, LONGEST_NAME) ?? '') ?? [];
  if (!first || !marker || !name) return undefined;
  const block = lines.with(0, sliceLine(first, marker.length));
  return parseDirective(reader, {at, name: name.toLowerCase(), block, source});
}

function substitution(reader: Reader, at: Line, lines: Line[], source: Line[]): Block {
  const [marker = '', written = ''] = SUBSTITUTION.exec(textOf(lines).slice(0, LONGEST_NAME)) ?? [];
  const markerLines = marker.split('\n');
  const [first, ...rest] = lines.slice(markerLines.length - 1);
  const body = first ? [sliceLine(first, markerLines.at(-1)?.length ?? 0), ...rest] : [];
  const found = marker ? directive(reader, at, body, source) : undefined;
  if (found?.type === 'malformed') return found;
  if (found?.type !== 'directive') {
    const message = 'this substitution is malformed; write ".. |name| replace:: text"';
    return reader.malformed(at, source, message, 'bad-substitution');
  }
  const name = collapseSpace(unescape(written));
  if (reader.document.substitutions.has(name)) {
    reader.report(
      at,
      `"|${name}|" is defined twice; remove or rename one`,
      'duplicate-substitution',
    );
  }
  reader.document.substitutions.set(name, found);
  reader.document.substitutionsByLowerCase.set(name.toLowerCase(), found);
  return {type: 'substitution', at, name, directive: found};
}

function comment(reader: Reader, at: Line, lines: Line[]): Block {
  // A directive that lacks its second colon is a comment, and hides its content from every reader.
  const name = /^([\w-]+):(?: |$)/.exec(lines[0]?.text ?? '')?.[1]?.toLowerCase();
  if (name && name !== 'todo' && reader.document.shapeOf(name)) {
    const message = `this is a comment and is not shown; for a directive, write ".. ${name}::"`;
    reader.report(at, message, 'directive-as-comment');
  }
  return {type: 'comment', at, value: textOf(trimBlankLines(lines))};
}
