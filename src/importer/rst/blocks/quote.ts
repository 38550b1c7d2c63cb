import {dedent, indentOf, sliceLine} from '../lines.ts';
import type {Block, Line} from '../nodes.ts';
import type {BlockRule, Reader} from '../reader.ts';

const ATTRIBUTION = /^(?:---?(?!-)|—) *(?=[^ ])/;

export const blockQuote: BlockRule = (reader, line) =>
  indentOf(line) > 0 ? quotesIn(reader, dedent(reader.takeIndented())) : undefined;

/** Each attribution ends a quote, so one indented block can hold several. */
export function quotesIn(reader: Reader, lines: Line[]): Block[] {
  const quotes: Block[] = [];
  let body: Line[] = [];
  const close = (attribution?: Line[]) => {
    if (!body[0]) return;
    quotes.push({type: 'blockQuote', at: body[0], children: reader.parseNested(body), attribution});
    body = [];
  };
  for (let index = 0, line; (line = lines[index]); index++) {
    const attribution = body.at(-1)?.text === '' ? attributionAt(lines, index) : undefined;
    if (attribution) {
      close(attribution);
      index += attribution.length - 1;
    } else if (line.text || body.length > 0) {
      body.push(line);
    }
  }
  close();
  return quotes;
}

function attributionAt(lines: Line[], start: number): Line[] | undefined {
  const first = lines[start];
  const dash = first && ATTRIBUTION.exec(first.text)?.[0];
  if (!dash) return undefined;
  let end = start + 1;
  while (lines[end]?.text) end++;
  const rest = dedent(lines.slice(start + 1, end));
  const isAligned = rest.every((line) => indentOf(line) === 0);
  return isAligned ? [sliceLine(first, dash.length), ...rest] : undefined;
}
