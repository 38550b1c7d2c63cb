import type {
  Binding,
  Class,
  Definition,
  Expression,
  External,
  Module,
  ModuleSource,
  Place,
  Scope,
} from './definitions.ts';
import {partsOf, type ParsePython} from './parser.ts';
import {readModule} from './read-module.ts';
import {stringOf} from './strings.ts';

const external = (name: string): External => ({kind: 'external', name});

/** An annotation alone, or an attribute that `__init__` sets, hides nothing that has a value. */
const isDeclaration = (binding: Binding) =>
  binding.kind === 'variable' && (binding.isOfInstance === true || !binding.value);

/** Modules, parsed as they are needed, and what their names would stand for if they were run. */
export class Program {
  private readonly modules = new Map<string, Module | undefined>();
  private readonly lineages = new Map<Class, (Class | External)[]>();
  /** Imports and aliases may lead in a circle. */
  private readonly following = new Set<Binding>();

  constructor(
    private readonly parse: ParsePython,
    private readonly sourceOf: (module: string) => ModuleSource | undefined,
  ) {}

  module(name: string): Module | undefined {
    if (!this.modules.has(name)) {
      const source = this.sourceOf(name);
      this.modules.set(name, source && readModule(name, source, this.parse));
    }
    return this.modules.get(name);
  }

  get parsed(): Module[] {
    return [...this.modules.values()].filter((module) => module !== undefined);
  }

  /** What binds `name` in a module, or in a class and then in its ancestors. */
  bindingsOf(owner: Scope, name: string): Binding[] {
    const scopes = owner.kind === 'class' ? this.classesOf(owner) : [owner];
    const found = scopes.flatMap((scope) => this.bindingsIn(scope, name));
    return [...found.filter((binding) => !isDeclaration(binding)), ...found.filter(isDeclaration)];
  }

  /** What `owner.name` stands for. */
  attribute(owner: Definition, name: string): Definition | undefined {
    if (owner.kind === 'external') return external(`${owner.name}.${name}`);
    if (owner.kind !== 'module' && owner.kind !== 'class') return undefined;
    const found = this.firstKnown(this.bindingsOf(owner, name));
    const isSettled = owner.kind === 'class' || (found && found.kind !== 'external');
    return isSettled ? found : (this.module(`${owner.name}.${name}`) ?? found);
  }

  /** What a name, or a name with attributes, stands for. Other expressions give nothing. */
  resolve({node, place}: Expression): Definition | undefined {
    if (node.type === 'identifier') return this.lookUp(node.text, place);
    const [object, attribute] = node.type === 'attribute' ? partsOf(node) : [];
    const owner = object && this.resolve({node: object, place});
    return owner && attribute && this.attribute(owner, attribute.text);
  }

  /** Follows imports, and names that are only another name for a module, class or function. */
  follow(binding: Binding): Definition | undefined {
    if (binding.kind === 'class' || binding.kind === 'function') return binding;
    if (this.following.has(binding)) return undefined;
    this.following.add(binding);
    try {
      if (binding.kind === 'variable') {
        const target = binding.value && this.resolve({node: binding.value, place: binding.place});
        return target && target.kind !== 'variable' && target.kind !== 'external'
          ? target
          : binding;
      }
      const {from, attribute} = binding;
      const module = this.module(from) ?? external(from);
      if (attribute === undefined) return module;
      return this.attribute(module, attribute) ?? external(`${from}.${attribute}`);
    } finally {
      this.following.delete(binding);
    }
  }

  basesOf({node, place}: Class): (Class | External)[] {
    return partsOf(node.childForFieldName('superclasses')).flatMap((written) => {
      if (written.type === 'keyword_argument') return [];
      const name = written.type === 'subscript' ? written.firstNamedChild : written;
      const base = name && this.resolve({node: name, place});
      return base?.kind === 'class' || base?.kind === 'external' ? base : external(written.text);
    });
  }

  /** A class and its ancestors, nearest first. One that several share comes after them all. */
  lineageOf(definition: Class): (Class | External)[] {
    const known = this.lineages.get(definition);
    if (known) return known;
    this.lineages.set(definition, []);
    const ancestors = this.basesOf(definition).flatMap((base) =>
      base.kind === 'class' ? this.lineageOf(base) : base,
    );
    const lineage = [definition, ...[...new Set(ancestors.reverse())].reverse()];
    this.lineages.set(definition, lineage);
    return lineage;
  }

  classesOf(definition: Class): Class[] {
    return this.lineageOf(definition).filter((each) => each.kind === 'class');
  }

  /** The names in a module's `__all__`, if it has one that can be read. */
  exportsOf(module: Module): string[] | undefined {
    const all = module.bindings.findLast(({name}) => name === '__all__');
    return all && this.namesIn(all);
  }

  /** Every name that a scope binds itself, with those that `import *` brings. */
  namesOf(scope: Scope, seen = new Set<Scope>()): string[] {
    if (seen.has(scope)) return [];
    seen.add(scope);
    const names = scope.bindings.flatMap((binding) => {
      if (binding.kind !== 'import' || binding.name !== '*') return binding.name;
      const from = this.module(binding.from);
      if (!from) return [];
      return this.exportsOf(from) ?? this.namesOf(from, seen).filter((name) => name[0] !== '_');
    });
    return [...new Set(names)];
  }

  private lookUp(name: string, {scope, order}: Place): Definition | undefined {
    const own = this.bindingsIn(scope, name, order).filter((binding) => !isDeclaration(binding));
    if (own.length > 0) return this.firstKnown(own);
    if (scope.kind === 'module') return external(name);
    return this.lookUp(name, outermost(scope).place);
  }

  /** Where an import of something unknown has a fallback, that is what there is to read. */
  private firstKnown(bindings: Binding[]): Definition | undefined {
    let unknown: Definition | undefined;
    for (const binding of bindings) {
      const found = this.follow(binding);
      if (found && found.kind !== 'external') return found;
      unknown ??= found;
    }
    return unknown;
  }

  /** The latest first. `import *` is searched only if the scope has no other binding of the name. */
  private bindingsIn(scope: Scope, name: string, before?: number, seen = new Set<Scope>()) {
    const bindings = scope.bindings.slice(0, before).reverse();
    const own = bindings.filter((binding) => binding.name === name);
    if (own.length > 0) return own;
    seen.add(scope);
    for (const star of bindings) {
      if (star.kind !== 'import' || star.name !== '*' || !this.mayBind(star.from, name)) continue;
      const from = this.module(star.from);
      if (!from || seen.has(from)) continue;
      if (!(this.exportsOf(from)?.includes(name) ?? name[0] !== '_')) continue;
      const found: Binding[] = this.bindingsIn(from, name, undefined, seen);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Spares parsing each module that a package takes everything from. */
  private mayBind(module: string, name: string): boolean {
    const text = (this.modules.get(module) ?? this.sourceOf(module))?.text ?? '';
    return text.includes(name) || /import\s*\*/.test(text);
  }

  private namesIn(list: Definition | Binding | undefined): string[] | undefined {
    if (!list || !('place' in list) || this.following.has(list)) return undefined;
    if (list.kind === 'import') return this.namesIn(this.follow(list));
    if (list.kind !== 'variable' || !list.value) return undefined;
    const {value, place, isAddition} = list;
    const namesOf = (node: typeof value): (string | undefined)[] => {
      if (/^(list|tuple|expression_list|binary_operator|list_splat|paren.*)$/.test(node.type))
        return partsOf(node).flatMap(namesOf);
      const name = stringOf(node);
      return name ? [name] : (this.namesIn(this.resolve({node, place})) ?? [undefined]);
    };
    this.following.add(list);
    const earlier = isAddition ? this.namesIn(this.lookUp(list.name, place)) : [];
    const names = [...(earlier ?? [undefined]), ...namesOf(value)];
    this.following.delete(list);
    return names.every((name) => name !== undefined) ? names : undefined;
  }
}

const outermost = (definition: Class): Class =>
  definition.place.scope.kind === 'class' ? outermost(definition.place.scope) : definition;
