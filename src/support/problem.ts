import {plainLine} from './terminal.ts';

/** Something wrong in a user's file, and what to do about it. */
export interface Problem {
  file: string;
  line: number;
  column?: number;
  severity: 'error' | 'warning';
  /** What is wrong, then the remedy. */
  message: string;
  rule: string;
}

/** One line that an editor can jump to. */
export function formatProblem({file, line, column = 1, severity, message, rule}: Problem): string {
  return plainLine(`${file}:${line}:${column}: ${severity}: ${message} [${rule}]`);
}

export function byPosition(a: Problem, b: Problem): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || (a.column ?? 1) - (b.column ?? 1);
}
