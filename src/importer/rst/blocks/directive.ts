import {dedent, indentOf, sliceLine, textOf, trimBlankLines} from '../lines.ts';
import type {Block, Directive, Line} from '../nodes.ts';
import type {DirectiveShape, Reader} from '../reader.ts';
import {fieldMarker} from './lists.ts';
import {quotesIn} from './quote.ts';

/** An unknown directive is taken to be all content, so that none of its text is lost. */
const UNKNOWN: DirectiveShape = {body: 'blocks'};

interface Written {
  at: Line;
  name: string;
  /** All that follows the `::`. */
  block: Line[];
  source: Line[];
}

/** Takes a directive apart into its argument, options and content, as its shape prescribes. */
export function parseDirective(reader: Reader, {at, name, block, source}: Written): Block {
  const shape = reader.document.shapeOf(name) ?? UNKNOWN;
  const isOneLine = shape.argument === 'line';
  const lines = isOneLine ? trimBlankLines(block) : block[0]?.text ? block : block.slice(1);
  const hasHead = shape.argument ?? shape.options;
  const headEnd = hasHead
    ? indexOrEnd(lines, (line, index) => (isOneLine ? index > 0 : !line.text))
    : 0;
  const head = lines.slice(0, headEnd);
  const optionsStart = shape.options ? indexOrEnd(head, (line) => !!fieldMarker(line)) : headEnd;
  const lead = head.slice(0, optionsStart);
  const {options, rest} = parseOptions(reader, head.slice(optionsStart), name, shape);
  const content = trimBlankLines(
    (shape.argument ? rest : lead.concat(rest)).concat(lines.slice(headEnd)),
  );
  const argument = shape.argument ? lead : [];

  if ((shape.argument === 'required' || isOneLine) && argument.length === 0) {
    const message = `"${name}" needs an argument; put it after the "::"`;
    return reader.malformed(at, source, message, 'bad-directive');
  }
  const node: Directive = {
    type: 'directive',
    at,
    name,
    argument,
    options,
    content,
    children: [],
    source,
  };
  if (!shape.body && content[0]) {
    const message = `"${name}" takes no content, so this is shown after it; remove the indentation`;
    reader.report(content[0], message, 'bad-directive');
  }
  node.children = parseChildren(reader, node, shape);
  return node;
}

function parseChildren(reader: Reader, node: Directive, {body}: DirectiveShape): Block[] {
  const {expand, expanding} = reader.document;
  if (body === 'text') return [];
  if (body === 'quotes') return quotesIn(reader, node.content);
  const expansion = expand?.(node, expanding);
  if (!expansion)
    return reader.parseNested(node.content, body === 'sections' && reader.allowsTitles);
  expanding.push(node);
  const included = reader.parseNested(expansion, reader.allowsTitles);
  expanding.pop();
  return included.concat(reader.parseNested(node.content));
}

/** Reads `:name: value` lines. `rest` is what follows them without the blank line that it needs. */
function parseOptions(reader: Reader, lines: Line[], directive: string, shape: DirectiveShape) {
  const options = new Map<string, string>();
  let index = 0;
  for (let line; (line = lines[index]);) {
    const marker = fieldMarker(line);
    if (!marker) {
      const message = 'this line is not an option; put a blank line before it, or indent it';
      reader.report(line, message, 'bad-option');
      break;
    }
    let end = index + 1;
    for (let next; (next = lines[end]) && indentOf(next) > 0;) end++;
    const value = textOf([
      sliceLine(line, marker.width),
      ...dedent(lines.slice(index + 1, end)),
    ]).trim();
    const name = marker.name.text.toLowerCase();
    if (shape.options === 'any' || shape.options?.includes(name)) {
      options.set(name, value);
    } else {
      const known = shape.options?.join(', ') ?? '';
      reader.report(
        line,
        `"${directive}" has no option "${name}"; use one of ${known}`,
        'bad-option',
      );
      // Where text could stand, it is likelier text than a mistyped option.
      const isText = shape.body === 'blocks' || !/^[a-z-]+$/.test(name);
      if (!shape.argument && isText) break;
    }
    index = end;
  }
  return {options, rest: lines.slice(index)};
}

function indexOrEnd(lines: Line[], matches: (line: Line, index: number) => boolean): number {
  const index = lines.findIndex(matches);
  return index < 0 ? lines.length : index;
}
