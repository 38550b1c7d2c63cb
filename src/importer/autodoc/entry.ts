import {
  fullNameOf,
  type Binding,
  type Definition,
  type DocLine,
  type Scope,
} from '../python/definitions.ts';
import {partsOf} from '../python/parser.ts';
import type {Program} from '../python/program.ts';
import {lastNameOf} from '../python/read-module.ts';
import {argumentsOf, linesOf} from '../python/values.ts';

/** An object's name as a page gives it, which may be that of a re-export or of a subclass. */
export interface Name {
  module: string;
  path: string[];
}

/** What the source says of one object. */
export interface Entry extends Name {
  definition: Definition;
  /** The module or class in which the name was looked up, and what binds it there. */
  owner?: Scope;
  binding?: Binding;
  /** Those of the definition, and the calls around it, as in `f = staticmethod(g)`. */
  decorators: string[];
  doc?: DocLine[];
}

export const fullName = ({module, path}: Name) => [module, ...path].filter(Boolean).join('.');

export const isProperty = ({definition, decorators}: Entry) =>
  definition.kind === 'function' && decorators.some((name) => /property$|^reify$/.test(name));

/** Finds an object by its name. If there is none, says how far the name could be followed. */
export function findEntry(program: Program, name: Name): Entry | {reached?: Entry; next: string} {
  const parts = fullName(name).split('.');
  let entry: Entry | undefined;
  // The longest name of a module, so that the packages above it need not be read.
  let count = name.module.split('.').length;
  for (; count > 0 && !entry; count--) {
    const module = program.module(parts.slice(0, count).join('.'));
    if (module)
      entry = {module: module.name, path: [], definition: module, decorators: [], doc: module.doc};
  }
  if (!entry) return {next: parts[0] ?? ''};
  for (const next of parts.slice(count + 1)) {
    const member: Entry | undefined = memberOf(program, entry, next);
    if (!member) return {reached: entry, next};
    entry = member;
  }
  return {...entry, ...name};
}

/** The name that an object has where it is defined. */
export function originOf(program: Program, name: string): string | undefined {
  const found = findEntry(program, {module: name, path: []});
  return 'definition' in found ? fullNameOf(found.definition) : undefined;
}

export function memberOf(program: Program, parent: Entry, name: string): Entry | undefined {
  const owner = parent.definition;
  if (owner.kind !== 'module' && owner.kind !== 'class') return undefined;
  const found = program.attribute(owner, name);
  if (!found || found.kind === 'external') return undefined;
  const bindings = program.bindingsOf(owner, name);
  const {definition = found, wrappers = []} = unwrapped(program, found) ?? {};
  // A comment on an alias or on a wrapped function overrules the docstring.
  const comment = bindings[0]?.kind === 'variable' ? bindings[0].doc : undefined;
  const inherited = bindings.find(
    ({kind, doc}) => doc?.length && kind === definition.kind && kind !== 'class',
  );
  return {
    module: parent.module,
    path: [...parent.path, name],
    definition,
    owner,
    binding: bindings[0],
    decorators: [...wrappers, ...('decorators' in definition ? definition.decorators : [])],
    doc: comment ?? docArgumentOf(program, found) ?? definition.doc ?? inherited?.doc,
  };
}

/** As in `size = property(get_size, doc="…")`, which other descriptors imitate. */
function docArgumentOf(program: Program, variable: Definition): DocLine[] | undefined {
  if (variable.kind !== 'variable' || variable.value?.type !== 'call') return undefined;
  const doc = argumentsOf({node: variable.value, place: variable.place}, []).get('doc');
  return doc && linesOf(program, doc);
}

/** The function in `f = staticmethod(g)`, `f = property(g, h)` or `f = decorate(f)`. */
function unwrapped(program: Program, variable: Definition) {
  if (variable.kind !== 'variable' || variable.value?.type !== 'call') return undefined;
  const {name, value, place} = variable;
  const [node] = partsOf(value.childForFieldName('arguments'));
  const inner = node && program.resolve({node, place});
  const wrapper = lastNameOf(value);
  if (inner?.kind !== 'function') return undefined;
  const isWrapper = inner.name === name || /^(static|class)method$|property$/.test(wrapper);
  return isWrapper ? {definition: inner, wrappers: [wrapper]} : undefined;
}
