import {unescape} from '../names.ts';
import type {Inline, Report, Text} from '../nodes.ts';
import {findAddresses} from './addresses.ts';
import {SPECIFIED, type Boundaries} from './boundaries.ts';
import {RULES, type Match} from './markup.ts';
import {Scanner} from './scanner.ts';

export interface InlineOptions {
  report: Report;
  boundaries?: Boundaries;
}

/** Parses inline markup, which in reStructuredText never nests. */
export function parseInline(text: Text, {report, boundaries = SPECIFIED}: InlineOptions): Inline[] {
  const [first, ...rest] = text;
  if (!first) return [];
  const scanner = new Scanner([first, ...rest], boundaries, report);
  const nodes: Inline[] = [];

  const addTextUpTo = (end: number) => {
    const value = unescape(scanner.source.slice(scanner.consumed, end));
    if (value) nodes.push({type: 'text', at: scanner.positionAt(scanner.consumed), value});
  };
  const add = ({start, end, node}: Match) => {
    addTextUpTo(start);
    nodes.push(node);
    scanner.consumed = end;
  };

  const trigger = /[*`_|[]/g;
  for (let found; (found = trigger.exec(scanner.text));) {
    const match = RULES[found[0]]?.(scanner, found.index);
    if (!match) continue;
    findAddresses(scanner, scanner.consumed, match.start).forEach(add);
    add(match);
    trigger.lastIndex = match.end;
  }
  findAddresses(scanner, scanner.consumed, scanner.text.length).forEach(add);
  addTextUpTo(scanner.text.length);
  return nodes;
}
