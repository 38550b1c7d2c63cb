import {dedent, indentOf, sliceLine, textOf} from './lines.ts';
import type {Block, Directive, Line, Position, Report} from './nodes.ts';

/** What the parser must know of a directive to take it apart. */
export interface DirectiveShape {
  /** `line` is the first line with text, which the content may follow without a gap. */
  argument?: 'optional' | 'required' | 'line';
  /** Without this, a field list at the start of the directive is part of its content. */
  options?: readonly string[] | 'any';
  /** `sections` allows titles, `quotes` is read as a block quote, and `text` is left unparsed. */
  body?: 'blocks' | 'sections' | 'quotes' | 'text';
}

export interface Dialect {
  /** A directive without a shape has its content parsed as blocks. */
  shapeOf: (name: string) => DirectiveShape | undefined;
  /** The lines that a directive such as `include` stands for. `parents` are those that led here. */
  expand?: (directive: Directive, parents: Directive[]) => Line[] | undefined;
  report: Report;
}

/** What all the blocks of one document share. */
export interface DocumentState extends Dialect {
  /** Title adornments, in the order of the levels that they stand for. */
  titleStyles: string[];
  titleLevel: number;
  substitutions: Map<string, Directive>;
  substitutionsByLowerCase: Map<string, Directive>;
  expanding: Directive[];
  parse: (reader: Reader) => Block[];
}

/** Recognises one kind of block at the reader's line, and consumes it; or leaves the reader alone. */
export type BlockRule = (reader: Reader, line: Line) => Block | Block[] | undefined;

/** A cursor over the lines of one container: the document, a list item, a cell. */
export class Reader {
  index = 0;

  constructor(
    readonly lines: Line[],
    readonly document: DocumentState,
    readonly depth: number,
    readonly allowsTitles: boolean,
  ) {}

  peek(ahead = 0): Line | undefined {
    return this.lines[this.index + ahead];
  }

  take(count: number): Line[] {
    const taken = this.lines.slice(this.index, this.index + count);
    this.index += taken.length;
    return taken;
  }

  takeWhile(belongs: (line: Line) => boolean): Line[] {
    let count = 0;
    for (let line; (line = this.peek(count)) && belongs(line);) count++;
    return this.take(count);
  }

  /** Moves to the next line with text, and returns it. */
  skipBlankLines(): Line | undefined {
    while (this.peek()?.text === '') this.index++;
    return this.peek();
  }

  /** Takes blank lines, and those indented by `indent` or more. They keep their indentation. */
  takeIndented(indent = 1): Line[] {
    return this.takeWhile((line) => !line.text || indentOf(line) >= indent);
  }

  /** Takes what follows a marker, and the lines under it however far they are indented. */
  takeHanging(markerWidth: number): Line[] {
    const first = this.take(1).map((line) => sliceLine(line, markerWidth));
    return first.concat(dedent(this.takeIndented()));
  }

  /** Takes a list item, whose lines must align with the text after its marker. */
  takeAligned(markerWidth: number): Line[] {
    if (this.peek()?.text.length === markerWidth) return this.takeHanging(markerWidth);
    const lines = this.take(1).concat(this.takeIndented(markerWidth));
    return lines.map((line) => sliceLine(line, markerWidth));
  }

  parseNested(lines: Line[], allowsTitles = false): Block[] {
    return this.document.parse(new Reader(lines, this.document, this.depth + 1, allowsTitles));
  }

  report(at: Position, message: string, rule: string): void {
    this.document.report(at, message, rule);
  }

  /** Reports lines that cannot be read, and keeps them as they are. */
  malformed(at: Position, lines: Line[], message: string, rule: string): Block {
    this.report(at, message, rule);
    return {type: 'malformed', at, value: textOf(lines).trimEnd()};
  }
}
