import {z} from 'zod';
import type {Page} from '../convert/page.ts';

export type Options = ReadonlyMap<string, string>;

/** The options that conf.py's defaults are added to when they start with `+`. */
const LISTS = /^(exclude-|private-|special-)?members$/;

/** conf.py's settings for autodoc, or else Sphinx's defaults. */
export function settingsOf({edition: {checkout}}: Page) {
  const {conf} = checkout;
  const text = (name: string) => conf.read(name, z.string());
  const flag = (name: string) => conf.read(name, z.boolean()) ?? true;
  return {
    // A checkout without conf.py is taken to be Odoo's.
    memberOrder: text('autodoc_member_order') ?? (conf.file ? 'alphabetical' : 'bysource'),
    classDocFrom: text('autoclass_content') ?? 'class',
    showsTypes: text('autodoc_typehints') !== 'none',
    showsModules: flag('add_module_names'),
    readsSignatures: flag('autodoc_docstring_signature'),
    hasNapoleon: conf.uses('sphinx.ext.napoleon'),
  };
}

/** A directive's options over `autodoc_default_options`, which `:no-members:` and the like undo. */
export function withDefaults({edition: {checkout}}: Page, own: Options): Options {
  const value = z.union([z.string(), z.boolean(), z.null()]);
  const defaults = [
    ...checkout.conf.list('autodoc_default_flags').map((name) => [name, true] as const),
    ...checkout.conf.table('autodoc_default_options', value),
  ];
  const options = new Map<string, string>();
  for (const [name, given] of defaults) {
    if (given !== false && !own.has(`no-${name}`))
      options.set(name, typeof given === 'string' ? given : '');
  }
  for (const [name, given] of own) {
    const isAdded = LISTS.test(name) && given.startsWith('+');
    options.set(name, isAdded ? `${options.get(name) ?? ''},${given.slice(1)}` : given);
  }
  return options;
}

/** The names that an option such as `:members:` lists. */
export const namesIn = (options: Options, option: string): string[] =>
  options.get(option)?.match(/[^\s,]+/g) ?? [];
