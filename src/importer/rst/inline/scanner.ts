import {textOf} from '../lines.ts';
import type {Line, Position, Report} from '../nodes.ts';
import type {Boundaries} from './boundaries.ts';

/** Stands for an escaping backslash. It takes the backslash's place, so offsets stay true. */
export const ESCAPE = '\0';

const LONGEST_NAME = 200;

/** The text of one paragraph, and the searches that inline markup needs, each in linear time. */
export class Scanner {
  readonly source: string;
  readonly text: string;
  /** Where the text that no node has taken yet begins. */
  consumed = 0;
  private readonly neverClosed = new Set<RegExp>();
  private lineIndex = 0;
  private lineStart = 0;

  constructor(
    private readonly lines: [Line, ...Line[]],
    readonly boundaries: Boundaries,
    readonly report: Report,
  ) {
    this.source = textOf(lines);
    this.text = this.source.replace(/\\([^]?)/g, `${ESCAPE}$1`);
  }

  canStartAt(offset: number): boolean {
    return offset === this.consumed || this.boundaries.allowsStart(this.text.charAt(offset - 1));
  }

  canEndAt(offset: number): boolean {
    return this.boundaries.allowsEnd(this.text.charAt(offset));
  }

  /** The first match of the global pattern `ending`, from `offset` on, that can end markup. */
  findEnd(ending: RegExp, offset: number): RegExpExecArray | undefined {
    if (this.neverClosed.has(ending)) return undefined;
    ending.lastIndex = offset;
    for (let match; (match = ending.exec(this.text)); ending.lastIndex = match.index + 1) {
      if (this.canEndAt(ending.lastIndex)) return match;
    }
    this.neverClosed.add(ending);
    return undefined;
  }

  /** Where the longest simple name that ends at `end`, and that `accepts` its start, begins. */
  findNameStart(end: number, accepts: (start: number) => boolean): number | undefined {
    let found;
    let isAtSeparator = true;
    for (let at = end - 1; at >= Math.max(this.consumed, end - LONGEST_NAME); at--) {
      const character = this.text.charAt(at);
      const isSeparator = '-._+:'.includes(character);
      if (isSeparator ? isAtSeparator : !this.boundaries.isWordCharacter(character)) break;
      if (!isSeparator && accepts(at)) found = at;
      isAtSeparator = isSeparator;
    }
    return found;
  }

  positionAt(offset: number): Position {
    const lengthOf = (index: number) => (this.lines[index]?.text.length ?? Infinity) + 1;
    while (offset < this.lineStart) this.lineStart -= lengthOf(--this.lineIndex);
    while (offset >= this.lineStart + lengthOf(this.lineIndex)) {
      this.lineStart += lengthOf(this.lineIndex++);
    }
    const {file, line, column} = this.lines[this.lineIndex] ?? this.lines[0];
    return {file, line, column: column + offset - this.lineStart};
  }
}
