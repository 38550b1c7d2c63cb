import {enumeratedList} from './blocks/enumerated-list.ts';
import {anonymousTarget, explicitMarkup} from './blocks/explicit.ts';
import {gridTable} from './blocks/grid-table.ts';
import {bulletList, definitionList, fieldList, optionList} from './blocks/lists.ts';
import {blockQuote} from './blocks/quote.ts';
import {simpleTable} from './blocks/simple-table.ts';
import {doctest, lineBlock, paragraph} from './blocks/text.ts';
import {checkTransitions, overlinedTitle, transition, underlinedTitle} from './blocks/titles.ts';
import {LimitExceeded, MAX_NESTING} from './limits.ts';
import type {Block, Directive, Line} from './nodes.ts';
import {Reader, type BlockRule, type Dialect, type DocumentState} from './reader.ts';

/** In the order in which the specification tries them. What none of them takes is a paragraph. */
const RULES: BlockRule[] = [
  blockQuote,
  bulletList,
  enumeratedList,
  fieldList,
  optionList,
  doctest,
  lineBlock,
  gridTable,
  simpleTable,
  explicitMarkup,
  anonymousTarget,
  transition,
  overlinedTitle,
  underlinedTitle,
  definitionList,
];

export interface Document {
  children: Block[];
  /** Substitution definitions by name. They hold for the whole document, wherever they stand. */
  substitutions: Map<string, Directive>;
  /** The definition of exactly this name, or else of the name in any case. */
  findSubstitution: (name: string) => Directive | undefined;
  /** Parses more lines as part of this document, such as the cells of a CSV table. */
  parseFragment: (lines: Line[]) => Block[];
  /** The same for lines with titles of their own, whose levels start at 1. */
  parseSections: (lines: Line[]) => Block[];
}

/** Parses the block structure of a document. It throws nothing but `LimitExceeded`. */
export function parseDocument(lines: Line[], dialect: Dialect): Document {
  const state: DocumentState = {
    ...dialect,
    titleStyles: [],
    titleLevel: 0,
    substitutions: new Map(),
    substitutionsByLowerCase: new Map(),
    expanding: [],
    parse: parseBlocks,
  };
  const reader = new Reader(lines, state, 0, true);
  const children = parseBlocks(reader);
  checkTransitions(children, dialect.report);
  return {
    children,
    substitutions: state.substitutions,
    findSubstitution: (name) =>
      state.substitutions.get(name) ?? state.substitutionsByLowerCase.get(name.toLowerCase()),
    parseFragment: (fragment) => reader.parseNested(fragment),
    parseSections: (fragment) =>
      parseBlocks(new Reader(fragment, {...state, titleStyles: [], titleLevel: 0}, 1, true)),
  };
}

function parseBlocks(reader: Reader): Block[] {
  const blocks: Block[] = [];
  let previousStart: Line | undefined;
  for (let line; (line = reader.skipBlankLines()); previousStart = line) {
    if (reader.depth > MAX_NESTING) {
      throw new LimitExceeded(line, `blocks nest more than ${MAX_NESTING} deep; flatten them`);
    }
    const touchesPrevious = Boolean(reader.peek(-1)?.text);
    for (const [index, block] of parseBlock(reader, line).entries()) {
      const previous = blocks.at(-1);
      if (previous && extendList(previous, block)) continue;
      blocks.push(block);
      const needsGap =
        previous?.type !== 'heading' && !(isExplicit(previousStart) && isExplicit(line));
      if (index === 0 && touchesPrevious && needsGap) reportMissingGap(reader, line);
    }
  }
  return blocks;
}

function parseBlock(reader: Reader, line: Line): Block[] {
  for (const rule of RULES) {
    const found = rule(reader, line);
    if (found) return Array.isArray(found) ? found : [found];
  }
  return paragraph(reader, line);
}

/** These lists are parsed an item at a time, since any other rule may claim the next line. */
function extendList(list: Block, next: Block): boolean {
  if (list.type === 'definitionList' && next.type === list.type) list.items.push(...next.items);
  else if (list.type === 'fieldList' && next.type === list.type) list.items.push(...next.items);
  else if (list.type === 'optionList' && next.type === list.type) list.items.push(...next.items);
  else return false;
  return true;
}

const isExplicit = (line?: Line) => /^(\.\.|__)( |$)/.test(line?.text ?? '');

function reportMissingGap(reader: Reader, line: Line): void {
  const fault = line.text.startsWith(' ') ? 'unexpected indentation' : 'a block ends too abruptly';
  const remedy = 'put a blank line before this one, or align it with the line above';
  reader.report(line, `${fault}; ${remedy}`, 'missing-blank-line');
}
