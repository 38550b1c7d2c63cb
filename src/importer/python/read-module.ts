import type {Binding, Class, Module, ModuleSource, Scope, Variable} from './definitions.ts';
import {assignmentDoc, docstringIn} from './docstrings.ts';
import {lineOf, partsOf, type ParsePython, type SyntaxNode} from './parser.ts';
import {skeletonOf} from './skeleton.ts';

/** Conditions that do not hold where documentation is built. Any other is taken to hold. */
const FALSE_CONDITION = /^(\w+\.)?(TYPE_CHECKING|PY2|False)$|^sys\.version_info\S* *(<|== *2)/;
const SCRIPT_CONDITION = /^__name__ *== *.__main__.$/;
/** These add to a function that is already there, and do not replace it. */
const ACCESSORS = new Set(['setter', 'deleter']);

/** The names that a module and its classes bind, in order. Nothing is evaluated. */
export function readModule(name: string, source: ModuleSource, parse: ParsePython): Module {
  const skeleton = parse(skeletonOf(source.text));
  const root = skeleton.hasError ? parse(source.text) : skeleton;
  const doc = docstringIn(root, source.file);
  const module: Module = {kind: 'module', name, ...source, doc, bindings: []};
  if (root.hasError) module.faultyLine = lineOf(firstFaultIn(root));
  new ScopeReader(module, module, source.text.split('\n')).read(root);
  return module;
}

function firstFaultIn(node: SyntaxNode): SyntaxNode {
  const child = node.isError ? undefined : node.children.find(({hasError}) => hasError);
  return child ? firstFaultIn(child) : node;
}

/** The statements of a block, with those of its branches. The likeliest branch comes last, and wins. */
function statementsOf(block: SyntaxNode | null | undefined): SyntaxNode[] {
  return partsOf(block).flatMap((statement) => {
    const {type} = statement;
    if (type === 'ERROR') return statementsOf(statement);
    if (!/^(if|try|with)_statement$/.test(type)) return statement;
    const condition = statement.childForFieldName('condition')?.text ?? '';
    const [main, ...others] = partsOf(statement).flatMap((part) =>
      part.type === 'block' ? part : partsOf(part).filter((child) => child.type === 'block'),
    );
    if (SCRIPT_CONDITION.test(condition)) return others.flatMap(statementsOf);
    return (FALSE_CONDITION.test(condition) ? [main, ...others] : [...others, main]).flatMap(
      statementsOf,
    );
  });
}

/** `cache` in `functools.cache(size)`. */
export const lastNameOf = (node: SyntaxNode): string =>
  /(\w+)\s*(?:[([]|$)/.exec(node.text)?.[1] ?? '';

class ScopeReader {
  constructor(
    private readonly module: Module,
    private readonly scope: Scope,
    private readonly lines: string[],
  ) {}

  read(body: SyntaxNode | null): void {
    const statements = statementsOf(body);
    for (const [index, statement] of statements.entries()) {
      const {type} = statement;
      if (type === 'expression_statement') this.assignment(statement, statements[index + 1]);
      else if (type.startsWith('import_')) this.imports(statement);
      else if (type.endsWith('_definition')) this.definition(statement);
    }
  }

  private named(name: string, node: SyntaxNode) {
    const {module, scope} = this;
    return {name, line: lineOf(node), place: {module, scope, order: scope.bindings.length}};
  }

  private bind(binding: Binding): void {
    this.scope.bindings.push(binding);
  }

  private definition(statement: SyntaxNode): void {
    const inner = statement.childForFieldName('definition');
    const node = inner ?? statement;
    const decorators = (inner ? partsOf(statement) : [])
      .filter(({type}) => type === 'decorator')
      .flatMap((decorator) => partsOf(decorator).map(lastNameOf));
    if (decorators.some((decorator) => ACCESSORS.has(decorator))) return;
    const body = node.childForFieldName('body');
    const named = this.named(node.childForFieldName('name')?.text ?? '', statement);
    const common = {...named, decorators, node, doc: docstringIn(body, this.module.file)};

    if (node.type === 'class_definition') {
      const definition: Class = {kind: 'class', ...common, bindings: []};
      this.bind(definition);
      new ScopeReader(this.module, definition, this.lines).read(body);
      return;
    }
    this.bind({kind: 'function', ...common});
    if (named.name !== '__init__' || this.scope.kind !== 'class') return;
    const self = /\w+/.exec(node.childForFieldName('parameters')?.text ?? '')?.[0];
    const statements = statementsOf(body);
    for (const [index, each] of statements.entries())
      this.assignment(each, statements[index + 1], `${self ?? ''}.`);
  }

  /** With `owner`, such as `self.`, only that one's attributes are taken. */
  private assignment(statement: SyntaxNode, next: SyntaxNode | undefined, owner = ''): void {
    const first = statement.firstNamedChild;
    const variable = (target: SyntaxNode, fields: Partial<Variable>) => {
      const name = target.text.slice(owner.length);
      if (!target.text.startsWith(owner) || !/^[\p{L}\p{N}_]+$/u.test(name)) return;
      this.bind({kind: 'variable', ...this.named(name, target), isOfInstance: !!owner, ...fields});
    };

    const addition = first && additionOf(first);
    if (addition) variable(addition.target, {value: addition.value, isAddition: true});
    if (first?.type !== 'assignment') return;
    const doc = assignmentDoc(statement, next, this.module, this.lines);
    const annotation = first.childForFieldName('type') ?? undefined;
    const targets: SyntaxNode[] = [];
    let value: SyntaxNode | undefined = first;
    for (; value?.type === 'assignment'; value = value.childForFieldName('right') ?? undefined)
      targets.push(...value.childrenForFieldName('left'));
    for (const target of targets) {
      if (!target.type.includes('pattern')) variable(target, {value, annotation, doc});
      else {
        const values = /^(expression_list|tuple)$/.test(value?.type ?? '') ? partsOf(value) : [];
        for (const [index, part] of partsOf(target).entries())
          variable(part, {value: values[index], doc});
      }
    }
  }

  private imports(statement: SyntaxNode): void {
    const written = statement.childForFieldName('module_name')?.text;
    const from = written === undefined ? undefined : this.absolute(written);
    const bind = (name: string, fields: {from: string; attribute?: string}) =>
      this.bind({kind: 'import', ...this.named(name, statement), ...fields});

    if (from !== undefined && partsOf(statement).at(-1)?.type === 'wildcard_import')
      bind('*', {from, attribute: '*'});
    for (const entry of statement.childrenForFieldName('name')) {
      const name = (entry.childForFieldName('name') ?? entry).text;
      const alias = entry.childForFieldName('alias')?.text;
      const top = name.replace(/\..*/, '');
      if (from !== undefined) bind(alias ?? name, {from, attribute: name});
      else bind(alias ?? top, {from: alias ? name : top});
    }
  }

  private absolute(written: string): string {
    const rest = written.replace(/^\.+/, '');
    if (rest === written) return written;
    const parts = this.module.name.split('.');
    const up = written.length - rest.length - (this.module.isPackage ? 1 : 0);
    return [...parts.slice(0, Math.max(0, parts.length - up)), rest].filter(Boolean).join('.');
  }
}

/** The ways in which `__all__` grows. Any other name keeps the value that it was given first. */
function additionOf(node: SyntaxNode): {target: SyntaxNode; value?: SyntaxNode} | undefined {
  if (!/^__all__( *\+=|\.(append|extend)\()/.test(node.text)) return undefined;
  const [target] = node.descendantsOfType('identifier');
  const value = node.childForFieldName('right') ?? partsOf(node.childForFieldName('arguments'))[0];
  return target && {target, value};
}
