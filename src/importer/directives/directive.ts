import {normalizeName, type Directive, type DirectiveShape} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {anchor, type Flow} from '../mdx/builders.ts';
import type {Target} from '../references/targets.ts';

/** One use of a directive. */
export interface Call extends Directive {
  page: Page;
  /** The argument as one line of text. */
  value: string;
  /** The labels that stand before the directive or in its `:name:`, for it to give a title. */
  labels: Target[];
}

export interface DirectiveDefinition extends DirectiveShape {
  run: (call: Call) => Flow | Flow[];
}

/** Options that nearly every directive takes. `runDirective` deals with them. */
export const COMMON = ['class', 'name'] as const;

export const defineDirective = (definition: DirectiveDefinition) => definition;

/** A whole number from an option, or else a warning. */
export function integerOption({page, at, options}: Call, name: string): number | undefined {
  const value = options.get(name);
  if (!value) return undefined;
  if (/^-?\d{1,9}$/.test(value)) return Number(value);
  page.warn(at, `":${name}: ${value}" is ignored; give a whole number`, 'bad-option');
  return undefined;
}

/** Declares the `:name:` of a directive as a label. */
export function declareName({page, at, options, labels}: Call): Flow[] {
  const name = options.get('name');
  if (!name) return [];
  const target = {at, id: page.place(page.ids.forName(name))};
  page.targets.add(normalizeName(name), target);
  labels.push(target);
  return [anchor(target.id)];
}

/** Warns if a directive that is nothing without content has none. */
export function isEmpty({page, at, name, content}: Call): boolean {
  if (content.length > 0) return false;
  page.warn(
    at,
    `"${name}" has no content; indent some under it, after a blank line`,
    'empty-directive',
  );
  return true;
}
