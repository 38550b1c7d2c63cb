import type {Page} from '../convert/page.ts';
import {describedBody} from '../directives/info-fields.ts';
import {defineModule, defineObject, description, isIndexed, within} from '../directives/objects.ts';
import {LIMITS} from '../limits.ts';
import {inlineCode, paragraph, separated, text, type Flow} from '../mdx/builders.ts';
import {fullNameOf, type Definition, type DocLine} from '../python/definitions.ts';
import type {Program} from '../python/program.ts';
import type {Signature} from '../python/signatures.ts';
import {dotted, objectReference} from '../roles/objects.ts';
import {LimitExceeded, type Block, type Position} from '../rst/index.ts';
import {generated, parseDocstring} from './docstring.ts';
import {fullName, memberOf, type Entry, type Name} from './entry.ts';
import * as heading from './heading.ts';
import {kindOf, membersOf} from './members.ts';
import {labelOfModel, modelNameOf, readField} from './odoo-fields.ts';
import {settingsOf, type Options} from './settings.ts';
import type {PythonSources} from './sources.ts';

const HAS_MEMBERS = /^(class|exception|model)$/;
const IS_DATA = /^(attribute|data|field|property)$/;
/** In characters, besides its docstring. */
const COST_OF_AN_ENTRY = 1000;

/** What a directive asks for. Its members are asked for in the same way. */
export interface Request {
  page: Page;
  at: Position;
  kind: string;
  options: Options;
  /** The directive's own, which overrules any other. */
  signature?: Signature;
  content: Block[];
  /** The classes that are being described around this one. */
  enclosing: Definition[];
}

interface Parts {
  /** What follows the name, for each signature. */
  tails: string[];
  modifiers?: string[];
  source?: string;
  /** The name that the object has where it is defined. */
  origin?: string;
  body: () => Flow[];
}

/** An `<Api>`, with the anchor that Sphinx gives the object. */
export function describeAs({page, kind, options}: Request, name: Name, parts: Parts): Flow[] {
  const {tails, modifiers = [], source, origin, body} = parts;
  const {py: owner} = page.scope.owners;
  const written = name.path.join('.');
  const inner = owner && written.startsWith(`${owner}.`) && written.slice(owner.length + 1);
  const qualified = inner ? written : dotted(owner, written);
  const full = dotted(name.module, qualified);
  const id = isIndexed(options) ? defineObject(page, 'py', full) : undefined;
  const alias = id && origin !== full ? origin : undefined;
  if (id && alias) page.define('py-alias', alias, id);

  const showsModule = !owner && name.path.length === 1 && settingsOf(page).showsModules;
  const shown = (kind === 'decorator' ? '@' : '') + (inner || (showsModule ? full : written));
  const signatures = tails.map((tail, index) => ({
    signature: [...modifiers, shown + tail].join(' '),
    ...(index === 0 && {ids: id ? [id] : [], source, alias: HAS_MEMBERS.test(kind) && alias}),
  }));
  const scope = HAS_MEMBERS.test(kind) ? qualified : qualified.replace(/\.?[^.]*$/, '');
  return description(
    kind,
    signatures,
    within(page, 'py', {module: name.module, owner: scope}, body),
  );
}

/** Describes an object from its source, with the members that the options ask for. */
export function describe(request: Request, python: PythonSources, entry: Entry): Flow[] {
  const {page, kind, options, content} = request;
  const {program} = python;
  const {definition} = entry;
  countTowardsLimit(request, entry);
  const members = () => describeMembers(request, python, entry);
  if (definition.kind === 'module') {
    const anchors = defineModule(page, 'py', fullName(entry), options);
    const doc = generated(page, () => page.blocks(parseDocstring(page, entry.doc ?? [])));
    return [...anchors, ...doc, ...page.blocks(content), ...members()];
  }

  const {doc, signatures} = docAndSignaturesOf(request, program, entry);
  const field = kind === 'field' ? readField(page, program, entry) : undefined;
  const tails = IS_DATA.test(kind)
    ? [field?.annotation ?? heading.typeAndValueOf(program, entry, options)]
    : signatures.map((signature) => heading.callOf(kind, signature));
  const blocks = (lines: DocLine[], more: Block[] = []) =>
    generated(page, () => describedBody(page, [...parseDocstring(page, lines), ...more], 'py'));

  return describeAs(request, entry, {
    tails: tails.length > 0 ? tails : [''],
    modifiers: heading.modifiersOf(entry),
    source: python.urlOf(definition),
    origin: heading.isAlias(entry) ? undefined : fullNameOf(definition),
    body: () => [
      ...lineage(request, program, entry),
      ...(kind === 'model' && options.has('main') ? modelName(request, program, entry) : []),
      ...(field ? [...blocks(field.help), field.facts] : []),
      ...blocks(doc, content),
      ...(HAS_MEMBERS.test(kind) && !heading.isAlias(entry) ? members() : []),
    ],
  });
}

/** Docstrings are included text, and can multiply as includes can. */
function countTowardsLimit({page, at}: Request, {doc = []}: Entry): void {
  page.growth.included += doc.reduce((sum, {text}) => sum + text.length, COST_OF_AN_ENTRY);
  if (page.growth.included > LIMITS.includedCharacters)
    throw new LimitExceeded(at, 'this page describes too many objects; split it');
}

function describeMembers(request: Request, python: PythonSources, parent: Entry): Flow[] {
  const {page, options} = request;
  const enclosing = [...request.enclosing, parent.definition];
  const order = options.get('member-order') || settingsOf(page).memberOrder;
  // A class that is listed among the members shows all of its own.
  const passed = new Map([...options, ['members', '']]);
  return membersOf(python.program, parent, options, order)
    .filter(({definition}) => !enclosing.includes(definition))
    .flatMap((member) => {
      const kind = kindOf(python.program, member);
      const own = {kind, options: passed, signature: undefined, content: [], enclosing};
      return describe({...request, ...own}, python, member);
    });
}

function docAndSignaturesOf(request: Request, program: Program, entry: Entry) {
  const {page, kind, signature} = request;
  const {readsSignatures, showsTypes} = settingsOf(page);
  const {definition} = entry;
  const whole = definition.kind === 'class' ? docOfClass(request, program, entry) : entry.doc;
  if (signature) return {doc: whole ?? [], signatures: [signature]};
  const others = definition.kind === 'class' ? heading.namesOfClass(program, definition) : [];
  const names = readsSignatures ? [...entry.path.slice(-1), definition.name, ...others] : [];
  const {doc, signatures} = heading.takeSignatures(whole ?? [], names);
  if (signatures.length > 0) return {doc, signatures};
  // A decorator that takes only the function is written without parentheses.
  const isBare = ({parameters}: Signature) =>
    kind === 'decorator' && /^\w+(:.*)?$/.test(parameters);
  const fromCode = heading.signaturesFromCode(program, entry, showsTypes);
  return {doc, signatures: fromCode.filter((each) => !isBare(each))};
}

function docOfClass({page, options}: Request, program: Program, entry: Entry): DocLine[] {
  if (heading.isAlias(entry)) return entry.binding?.doc ?? [];
  const from = options.get('class-doc-from') ?? settingsOf(page).classDocFrom;
  const own = entry.doc ?? [];
  if (from === 'class') return own;
  const docOf = (method: string) => memberOf(program, entry, method)?.doc;
  const init = docOf('__init__') ?? docOf('__new__') ?? [];
  if (!init[0]) return own;
  return from === 'init' || own.length === 0 ? init : [...own, {...init[0], text: ''}, ...init];
}

/** What a class is another name for, or else its bases if they are asked for. */
function lineage({page, options}: Request, program: Program, entry: Entry): Flow[] {
  const {definition} = entry;
  if (definition.kind !== 'class') return [];
  const linkTo = (other: Definition) => {
    const name = fullNameOf(other);
    return [objectReference(page, 'py', name, inlineCode(name.replace(/^[\w.]*\./, '')))];
  };
  if (heading.isAlias(entry)) return [paragraph([text('alias of '), ...linkTo(definition)])];
  if (!options.has('show-inheritance')) return [];
  const bases = program.basesOf(definition).map(linkTo);
  const shown = bases.length > 0 ? separated(bases, () => text(', ')) : [inlineCode('object')];
  return [paragraph([text('Bases: '), ...shown])];
}

/** The first entry of a model's main description, to which its relations link. */
function modelName({page, at}: Request, program: Program, {definition}: Entry): Flow[] {
  if (definition.kind !== 'class') return [];
  const model = modelNameOf(program, definition);
  const {modules, owners} = page.scope;
  const label = page.blocks([{type: 'target', at, name: labelOfModel(model)}]);
  for (const target of page.targets.takeWaiting()) target.title = model;
  const id = defineObject(page, 'py', dotted(modules.py, owners.py, '_name'));
  return [
    ...label,
    ...description('attribute', [{signature: `_name = '${model}'`, ids: [id]}], []),
  ];
}
