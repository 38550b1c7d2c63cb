import type {Class, Scope} from '../python/definitions.ts';
import type {Program} from '../python/program.ts';
import {isProperty, memberOf, type Entry} from './entry.ts';
import {isField} from './odoo-fields.ts';
import {namesIn, type Options} from './settings.ts';

/** The kinds of object, in the order of `:member-order: groupwise`. */
const GROUPS = 'exception class function data classmethod method attribute'.split(' ');
/** Python's own exceptions, and by convention those of other packages. */
const EXCEPTION = /(Error|Exception|Warning|Interrupt|Exit|^StopIteration)$/;

/** The kind of description that a member gets. */
export function kindOf(program: Program, entry: Entry): string {
  const {definition, owner} = entry;
  const isInClass = owner?.kind === 'class';
  if (definition.kind === 'class') {
    const isException = program
      .lineageOf(definition)
      .some(({kind, name}) => kind === 'external' && EXCEPTION.test(name));
    return isException ? 'exception' : 'class';
  }
  if (definition.kind === 'function') {
    if (!isInClass) return 'function';
    return isProperty(entry) ? 'property' : 'method';
  }
  if (!isInClass) return 'data';
  return isField(program, entry) ? 'field' : 'attribute';
}

/** The members that the options ask for by name. */
export const listedIn = (options: Options): string[] => [
  ...new Set(['members', 'private-members', 'special-members'].flatMap((o) => namesIn(options, o))),
];

/** The members of a module or class that the options ask for, in their order. */
export function membersOf(program: Program, parent: Entry, options: Options, order: string) {
  const scope = parent.definition;
  if (scope.kind !== 'module' && scope.kind !== 'class') return [];
  const wantsAll =
    options.has('inherited-members') ||
    (options.has('members') && namesIn(options, 'members').length === 0);
  const exported =
    scope.kind === 'module' && !options.has('ignore-module-all')
      ? program.exportsOf(scope)
      : undefined;
  const names = wantsAll ? (exported ?? namesOf(program, scope, options)) : listedIn(options);
  const excluded = namesIn(options, 'exclude-members');
  const members = [...new Set(names)]
    .filter((name) => !excluded.includes(name))
    .flatMap((name) => memberOf(program, parent, name) ?? [])
    .filter(
      (member) => isShown(program, member, options) && (!wantsAll || isPublished(member, options)),
    );
  if (wantsAll || order !== 'bysource') members.sort(byName);

  if (order === 'groupwise') return sortedBy(members, (member) => groupOf(program, member));
  if (order !== 'bysource') return members;
  const declared = exported ?? scope.bindings.map(({name}) => name);
  if (exported) members.sort(byName);
  return sortedBy(members, (member) => declared.lastIndexOf(nameOf(member)) + 1 || Infinity);
}

const nameOf = ({path}: Entry) => path.at(-1) ?? '';
const byName = (a: Entry, b: Entry) => (nameOf(a) < nameOf(b) ? -1 : 1);

function sortedBy(members: Entry[], rankOf: (member: Entry) => number): Entry[] {
  const ranked = members.map((member) => ({member, rank: rankOf(member)}));
  return ranked.sort((a, b) => a.rank - b.rank || 0).map(({member}) => member);
}

function groupOf(program: Program, member: Entry): number {
  const kind = kindOf(program, member);
  const isOfClass = member.decorators.some((name) => /^(class|static)method$/.test(name));
  const index = GROUPS.indexOf(kind === 'method' && isOfClass ? 'classmethod' : kind);
  return index < 0 ? GROUPS.length - 1 : index;
}

function namesOf(program: Program, scope: Scope, options: Options): string[] {
  if (scope.kind === 'class')
    return ancestry(program, scope, options).flatMap((each) => program.namesOf(each));
  if (options.has('imported-members')) return program.namesOf(scope);
  return scope.bindings.flatMap(({kind, name}) => (kind === 'import' ? [] : name));
}

/** `:inherited-members: Base` stops at that class. */
function ancestry(program: Program, definition: Class, options: Options): Class[] {
  if (!options.has('inherited-members')) return [definition];
  const limits = namesIn(options, 'inherited-members');
  const classes = program.classesOf(definition);
  const end = classes.findIndex(({name}, index) => index > 0 && limits.includes(name));
  return end < 0 ? classes : classes.slice(0, end);
}

function isShown(program: Program, {definition, owner, doc}: Entry, options: Options): boolean {
  if (definition.kind === 'module') return false;
  const classes = definition.kind === 'class' ? program.classesOf(definition) : [];
  if (doc?.length || classes.some((each) => each.doc?.length)) return true;
  // Without a comment, what a module or `__init__` assigns is taken to be of no interest.
  const isPlain =
    definition.kind === 'variable' &&
    (definition.isOfInstance === true || (owner?.kind === 'module' && !!definition.value));
  return options.has('undoc-members') && !isPlain;
}

function isPublished(member: Entry, options: Options): boolean {
  const name = nameOf(member);
  const asks = (option: string) =>
    options.get(option) === '' || namesIn(options, option).includes(name);
  if (/^__.+__$/.test(name)) return name !== '__doc__' && asks('special-members');
  const isPrivate = hasMeta(member, 'private') || (name[0] === '_' && !hasMeta(member, 'public'));
  return !isPrivate || asks('private-members');
}

/** Whether the docstring has a field such as `:meta private:`. */
export const hasMeta = ({doc}: Entry, word: string): boolean =>
  doc?.some(({text}) => text.startsWith(`:meta ${word}:`)) ?? false;
