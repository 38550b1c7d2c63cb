import {unescape, type InlineOf} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import type {Phrasing} from '../mdx/builders.ts';

export type RoleNode = InlineOf<'role'>;

/** Converts `` :name:`text` ``. */
export type Role = (node: RoleNode, page: Page) => Phrasing | Phrasing[];

/** Reads `title <target>`, or a bare `target`. */
export function splitTarget(raw: string): {title?: string; target: string} {
  const opening = raw.endsWith('>') ? raw.search(/(?<=[^\\])</) : -1;
  if (opening < 0) return {target: unescape(raw)};
  const title = unescape(raw.slice(0, opening).trim()) || undefined;
  return {title, target: unescape(raw.slice(opening + 1, -1))};
}
