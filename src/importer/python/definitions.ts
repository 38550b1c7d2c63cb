import type {SyntaxNode} from './parser.ts';

/** A line of a docstring, and where it stands in its file. */
export interface DocLine {
  text: string;
  file: string;
  line: number;
  column: number;
}

/** A module's text. A namespace package has none, and no file. */
export interface ModuleSource {
  file: string;
  text: string;
  isPackage: boolean;
}

export interface Module extends ModuleSource {
  kind: 'module';
  name: string;
  doc?: DocLine[];
  bindings: Binding[];
  /** The first line that is not Python. What surrounds it is still read. */
  faultyLine?: number;
}

/** A place among the statements of a module or class. Only what comes before it is in scope. */
export interface Place {
  module: Module;
  scope: Scope;
  /** An index into the scope's bindings. */
  order: number;
}

export interface Expression {
  node: SyntaxNode;
  place: Place;
}

interface Named {
  name: string;
  place: Place;
  line: number;
  doc?: DocLine[];
}

interface Decorated extends Named {
  /** The last part of each decorator's name: `cache` for `@functools.cache()`. */
  decorators: string[];
  node: SyntaxNode;
}

export interface Class extends Decorated {
  kind: 'class';
  bindings: Binding[];
}

export interface Func extends Decorated {
  kind: 'function';
}

export interface Variable extends Named {
  kind: 'variable';
  value?: SyntaxNode;
  annotation?: SyntaxNode;
  /** Set by `__init__`, and so no attribute of the class itself. */
  isOfInstance?: boolean;
  /** `+=`, `append` or `extend`: the value is added to the one before. */
  isAddition?: boolean;
}

export interface Import extends Named {
  kind: 'import';
  /** Never relative. */
  from: string;
  /** Without one, the module itself is bound. With `*`, `name` is that too. */
  attribute?: string;
}

/** What comes from a module that is not there to be read. Only its full name is known. */
export interface External {
  kind: 'external';
  name: string;
}

export type Scope = Module | Class;
export type Binding = Class | Func | Variable | Import;
/** What a name stands for, once imports and aliases are followed. */
export type Definition = Module | Class | Func | Variable | External;

/** Such as `Outer.Inner.method`. */
export function qualifiedNameOf({name, place: {scope}}: Binding): string {
  return scope.kind === 'class' ? `${qualifiedNameOf(scope)}.${name}` : name;
}

export function fullNameOf(definition: Definition): string {
  if (!('place' in definition)) return definition.name;
  return `${definition.place.module.name}.${qualifiedNameOf(definition)}`;
}
