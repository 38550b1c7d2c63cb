import type {Class, DocLine} from '../python/definitions.ts';
import {cleanDoc} from '../python/docstrings.ts';
import type {Program} from '../python/program.ts';
import {constructorsOf, defaultOf, signaturesOf, type Signature} from '../python/signatures.ts';
import {typeOf} from '../python/values.ts';
import {isProperty, type Entry} from './entry.ts';
import {hasMeta} from './members.ts';
import type {Options} from './settings.ts';

const SIGNATURE = /^([\w.]+::)?([\w.]+\.)?(\w+)\s*(?:\((.*)\)(?:\s*->\s*(.*?))?)?\s*\\?$/s;
const MODIFIERS = ['final', 'abstractmethod', 'async', 'classmethod', 'staticmethod'];
/** A longer value, such as a table, is for the source to show. */
const MAX_VALUE = 160;

/** Takes apart `module::Class.method(a, b) -> c`, in which only the last name is needed. */
export function parseSignature(written: string) {
  const [, module, prefix = '', name, parameters, returns] = SIGNATURE.exec(written) ?? [];
  if (name === undefined) return undefined;
  return {
    module: module?.slice(0, -2),
    parents: prefix.split('.').filter(Boolean),
    name,
    signature: parameters === undefined ? undefined : ({parameters, returns} satisfies Signature),
  };
}

/** A docstring may open with signatures, which then overrule those of the code. */
export function takeSignatures(doc: DocLine[], names: string[]) {
  const signatures: Signature[] = [];
  for (const {text} of doc) {
    const {name = '', signature} = parseSignature(text) ?? {};
    if (!signature || !names.includes(name)) break;
    signatures.push(signature);
  }
  return {signatures, doc: signatures.length > 0 ? cleanDoc(doc.slice(signatures.length)) : doc};
}

export const isAlias = ({definition, path}: Entry): boolean =>
  definition.kind === 'class' && definition.name !== path.at(-1);

export function signaturesFromCode(program: Program, entry: Entry, showsTypes: boolean) {
  const {definition, owner, decorators} = entry;
  if (definition.kind === 'class')
    return isAlias(entry) ? [] : constructorsOf(program, definition, showsTypes);
  if (definition.kind !== 'function') return [];
  // `shuffle = _instance.shuffle` in a module is as bound as a method is.
  const isMethod = owner?.kind === 'class' || definition.place.scope.kind === 'class';
  const isBound = isMethod && !decorators.includes('staticmethod');
  return signaturesOf(program, definition, {isBound, showsTypes});
}

/** What follows the name of something that is called. */
export function callOf(kind: string, {parameters, returns}: Signature): string {
  const isClass = /^(class|exception|model)$/.test(kind);
  if (isClass) return parameters && `(${parameters})`;
  return `(${parameters})${returns ? ` -> ${returns}` : ''}`;
}

/** What follows the name of an attribute, a property or a constant. */
export function typeAndValueOf(program: Program, entry: Entry, options: Options): string {
  if (options.has('annotation')) return ` ${options.get('annotation') ?? ''}`.trimEnd();
  const {definition, owner} = entry;
  if (definition.kind === 'function') {
    const type = isProperty(entry) && definition.node.childForFieldName('return_type');
    return type ? `: ${typeOf(type)}` : '';
  }
  if (definition.kind !== 'variable') return '';
  const [annotation] = [definition, ...(owner ? program.bindingsOf(owner, definition.name) : [])]
    .filter((binding) => binding.kind === 'variable')
    .flatMap((binding) => binding.annotation ?? []);
  const isHidden =
    options.has('no-value') || definition.isOfInstance === true || hasMeta(entry, 'hide-value');
  const {value} = isHidden ? {value: undefined} : defaultOf(program, definition);
  return (
    (annotation ? `: ${typeOf(annotation)}` : '') +
    (value ? ` = ${value.length > MAX_VALUE ? '…' : value}` : '')
  );
}

/** The words before a name, such as `classmethod`. */
export function modifiersOf({definition, decorators}: Entry): string[] {
  const isAsync = definition.kind === 'function' && definition.node.firstChild?.type === 'async';
  return MODIFIERS.filter((word) => (word === 'async' ? isAsync : decorators.includes(word)));
}

/** The names by which a docstring's first line may call a class. */
export const namesOfClass = (program: Program, definition: Class): string[] => [
  '__init__',
  ...program.lineageOf(definition).map(({name}) => name),
];
