import {parseInline} from '../inline/parse-inline.ts';
import {dedent, indentOf, sliceLine} from '../lines.ts';
import type {Line} from '../nodes.ts';
import type {BlockRule} from '../reader.ts';

const BULLET = /^([-+*•‣⁃])(?: +|$)/;
const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$)){1,1000})(?<! ):(?: +|$)/;

const OPTION_ARGUMENT = '(?:[a-zA-Z][\\w-]*|<[^<>]+>)';
const SHORT_OPTION = `[-+][a-zA-Z0-9](?: ?${OPTION_ARGUMENT})?`;
const LONG_OPTION = `(?:--|/)[a-zA-Z0-9][\\w-]*(?:[ =]${OPTION_ARGUMENT})?`;
const OPTION = `(?:${SHORT_OPTION}|${LONG_OPTION})`;
const OPTION_MARKER = new RegExp(`^${OPTION}(?:, ${OPTION}){0,100}(?:  +|$)`);

export const bulletList: BlockRule = (reader, at) => {
  const bullet = BULLET.exec(at.text)?.[1];
  if (!bullet) return;
  const items = [];
  for (let line; (line = reader.peek());) {
    const marker = BULLET.exec(line.text);
    if (marker?.[1] !== bullet) break;
    items.push(reader.parseNested(reader.takeAligned(marker[0].length)));
  }
  return {type: 'bulletList', at, items};
};

/** The name of the field that starts on this line, and the width of its `:name:` marker. */
export function fieldMarker(line: Line): {name: Line; width: number} | undefined {
  const [marker, name] = FIELD_MARKER.exec(line.text) ?? [];
  if (!marker || !name) return undefined;
  return {name: sliceLine(line, 1, name.length + 1), width: marker.length};
}

export const fieldList: BlockRule = (reader, at) => {
  const marker = fieldMarker(at);
  if (!marker) return;
  const children = reader.parseNested(reader.takeHanging(marker.width));
  return {type: 'fieldList', at, items: [{name: [marker.name], children}]};
};

export const optionList: BlockRule = (reader, at) => {
  const marker = OPTION_MARKER.exec(at.text)?.[0];
  if (!marker) return;
  const start = reader.index;
  const description = reader.takeHanging(marker.length);
  if (description.every((line) => !line.text)) {
    reader.index = start;
    return;
  }
  const item = {options: marker.trimEnd(), children: reader.parseNested(description)};
  return {type: 'optionList', at, items: [item]};
};

export const definitionList: BlockRule = (reader, at) => {
  const next = reader.peek(1);
  if (!next || indentOf(next) === 0) return;
  reader.take(1);
  const [term = [at], ...classifiers] = splitClassifiers(at);
  const children = reader.parseNested(dedent(reader.takeIndented()));
  return {type: 'definitionList', at, items: [{term, classifiers, children}]};
};

/** Cuts `term : classifier : classifier` at the colons that stand outside inline markup. */
export function splitClassifiers(line: Line): Line[][] {
  if (!line.text.includes(' : ')) return [[line]];
  const nodes = parseInline([line], {report: () => undefined});
  const parts = [];
  let start = 0;
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'text') continue;
    const from = node.at.column - line.column;
    const to = (nodes[index + 1]?.at.column ?? Infinity) - line.column;
    for (const {0: separator, index: offset} of line.text.slice(from, to).matchAll(/ : +/g)) {
      parts.push([sliceLine(line, start, from + offset)]);
      start = from + offset + separator.length;
    }
  }
  return [...parts, [sliceLine(line, start)]];
}
