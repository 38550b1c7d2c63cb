import type {Position} from './nodes.ts';

/** Odoo's deepest page nests 8 levels. */
export const MAX_NESTING = 50;

/** The source is past a limit or refers to itself, and cannot be read at all. */
export class LimitExceeded extends Error {
  override name = 'LimitExceeded';

  constructor(
    readonly at: Position,
    message: string,
  ) {
    super(message);
  }
}
