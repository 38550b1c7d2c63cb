import type {Class, Func, Variable} from './definitions.ts';
import {partsOf, type SyntaxNode} from './parser.ts';
import type {Program} from './program.ts';
import {lastNameOf} from './read-module.ts';
import {argumentsOf, codeOf, reprOf, typeOf} from './values.ts';

export interface Signature {
  /** Without the parentheses. */
  parameters: string;
  returns?: string;
}

interface Style {
  /** The first parameter is `self` or `cls`, which a caller does not give. */
  isBound: boolean;
  showsTypes: boolean;
}

/** A function's signature, or those of its `@overload`s. */
export function signaturesOf(program: Program, func: Func, style: Style): Signature[] {
  const overloads = func.place.scope.bindings.filter(
    (other): other is Func =>
      other.kind === 'function' &&
      other.name === func.name &&
      other.decorators.includes('overload'),
  );
  return (overloads.length > 0 && style.showsTypes ? overloads : [func]).map(({node, place}) => {
    const typeIn = (parent: SyntaxNode, field: string) => {
      const annotation = style.showsTypes ? parent.childForFieldName(field) : undefined;
      return annotation ? typeOf(annotation) : undefined;
    };
    const parameters = partsOf(node.childForFieldName('parameters')).map((part) => {
      const value = part.childForFieldName('value');
      const name = /^(typed|default)_/.test(part.type) ? (part.firstNamedChild ?? part) : part;
      const shown = value ? reprOf(program, {node: value, place}) : undefined;
      return parameter(codeOf(name), typeIn(part, 'type'), shown);
    });
    if (style.isBound && !parameters[0]?.startsWith('*')) parameters.shift();
    if (parameters[0] === '/') parameters.shift();
    return {parameters: parameters.join(', '), returns: typeIn(node, 'return_type')};
  });
}

function parameter(name: string, type?: string, value?: string): string {
  const equals = type ? ' = ' : '=';
  return name + (type ? `: ${type}` : '') + (value === undefined ? '' : equals + value);
}

/** How a class is called: as its `__new__` or `__init__` is, or with its fields if it is a record. */
export function constructorsOf(program: Program, cls: Class, showsTypes: boolean): Signature[] {
  const own = cls.bindings.some(({name}) => name === '__init__');
  const [method] = ['__new__', '__init__']
    .map((name) => program.attribute(cls, name))
    .filter((found) => found?.kind === 'function');
  const records = program.classesOf(cls).filter((each) => isRecord(program, each));
  if (method && (own || records[0] !== cls)) {
    const signatures = signaturesOf(program, method, {isBound: true, showsTypes});
    return signatures.map(({parameters}) => ({parameters}));
  }
  const fields = new Map<string, string>();
  for (const binding of records.reverse().flatMap(({bindings}) => bindings)) {
    if (binding.kind !== 'variable' || !binding.annotation || binding.isOfInstance) continue;
    const [type, {value, isLeftOut}] = [typeOf(binding.annotation), defaultOf(program, binding)];
    if (type.endsWith('KW_ONLY')) fields.set('*', '*');
    else if (!type.startsWith('ClassVar') && !isLeftOut)
      fields.set(binding.name, parameter(binding.name, showsTypes ? type : undefined, value));
  }
  return [{parameters: [...fields.values()].join(', ')}];
}

const isRecord = (program: Program, cls: Class) =>
  cls.decorators.some((name) => /^(dataclass|define|frozen)$/.test(name)) ||
  program.basesOf(cls).some(({name}) => name === 'typing.NamedTuple');

/** The default of a record's field, which may be an argument of `field()`. */
export function defaultOf(program: Program, {value: node, place}: Variable) {
  if (!node) return {};
  if (node.type !== 'call' || lastNameOf(node) !== 'field')
    return {value: reprOf(program, {node, place})};
  const given = argumentsOf({node, place}, []);
  const value = given.get('default');
  const factory = given.has('default_factory') || given.has('factory') ? '<factory>' : undefined;
  return {
    value: value ? reprOf(program, value) : factory,
    isLeftOut: given.get('init')?.node.type === 'false',
  };
}
