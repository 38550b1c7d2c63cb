import {z} from 'zod';
import type {Page} from '../convert/page.ts';
import {field} from '../convert/parts.ts';
import {element, inlineCode, link, list, paragraph, text} from '../mdx/builders.ts';
import type {Flow, Phrasing} from '../mdx/builders.ts';
import {fullNameOf, type Class, type DocLine, type Expression} from '../python/definitions.ts';
import type {Program} from '../python/program.ts';
import {lastNameOf} from '../python/read-module.ts';
import {argumentsOf, itemsOf, linesOf, reprOf, textOf} from '../python/values.ts';
import {linkTo} from '../roles/cross-references.ts';
import type {Entry} from './entry.ts';
import {odooUrlOf} from './source-links.ts';

/** Each class of field: the type of its value, and the arguments that come before its label. */
const FIELD_CLASSES = new Map<string, [type: string, ...positional: string[]]>([
  ['Boolean', ['bool']],
  ['Char', ['str']],
  ['Date', ['date']],
  ['Datetime', ['datetime']],
  ['Float', ['float']],
  ['Html', ['str']],
  ['Integer', ['int']],
  ['Many2many', ['Sequence[Command]', 'comodel_name', 'relation', 'column1', 'column2']],
  ['Many2one', ['int', 'comodel_name']],
  ['Monetary', ['float']],
  ['One2many', ['Sequence[Command]', 'comodel_name', 'inverse_name']],
  ['Reference', ['str', 'selection']],
  ['Selection', ['str', 'selection']],
  ['Text', ['str']],
]);

export const labelOfModel = (model: string) => `model-${model.replaceAll('.', '-')}`;

/** The call that declares a field of an Odoo model, such as `fields.Char(required=True)`. */
function declarationOf(program: Program, {definition}: Entry): Expression | undefined {
  if (definition.kind !== 'variable' || definition.value?.type !== 'call') return undefined;
  const {value, place} = definition;
  const node = value.childForFieldName('function');
  const callee = node && program.resolve({node, place});
  const isOdoos = callee && /^(odoo|openerp)\.(orm\.)?fields/.test(fullNameOf(callee));
  return isOdoos ? {node: value, place} : undefined;
}

export const isField = (program: Program, entry: Entry) => !!declarationOf(program, entry);

/** A model's technical name. One that extends another need not repeat it. */
export function modelNameOf(program: Program, model: Class): string {
  const [name] = ['_name', '_inherit'].flatMap((attribute) => {
    const binding = model.bindings.findLast(({name}) => name === attribute);
    if (binding?.kind !== 'variable' || !binding.value) return [];
    const value = {node: binding.value, place: binding.place};
    const [only = value, ...others] = itemsOf(program, value) ?? [];
    return others.length > 0 ? [] : (textOf(program, only) ?? []);
  });
  return name ?? model.name.replace(/(?<=[^_])(?=[A-Z])/g, '.').toLowerCase();
}

export interface OdooField {
  /** What follows its name, such as `: str`. */
  annotation: string;
  /** Its label, flags, choices and default. */
  facts: Flow;
  help: DocLine[];
}

/** What a field's declaration says, with what Odoo would work out from that. */
export function readField(page: Page, program: Program, entry: Entry): OdooField | undefined {
  const call = declarationOf(program, entry);
  if (!call) return undefined;
  const [type, ...positional] = FIELD_CLASSES.get(lastNameOf(call.node)) ?? [];
  const given = argumentsOf(call, [...positional, 'string']);
  const read = <Value>(name: string, reader: (program: Program, value: Expression) => Value) => {
    const value = given.get(name);
    return value && reader(program, value);
  };
  const flag = (name: string) =>
    given.has(name) ? !/^(False|None|0|'')$/.test(read(name, reprOf) ?? '') : undefined;

  const isDerived = flag('compute') === true || flag('related') === true;
  const isReadonly = flag('readonly') ?? (flag('related') || (isDerived && !flag('inverse')));
  const isStored = !flag('company_dependent') && (flag('store') ?? !isDerived);
  const label = read('string', textOf) ?? (flag('related') ? '' : labelFrom(entry));
  const comodel = read('comodel_name', textOf);
  const choices = read('selection', choicesOf);
  const fallback = flag('default') === undefined ? undefined : read('default', shownValue);

  const row = (name: string, ...content: Phrasing[]) => field([text(name)], [paragraph(content)]);
  const rows = [
    label && row('Label', text(label)),
    flag('required') && row('Required', text('Yes')),
    isReadonly && row('Read-only', text('Yes: Odoo sets its value')),
    !isStored && row('Stored', text('No: it has no column in the database')),
    choices && field([text('Choices')], [choices]),
    comodel && row('Comodel', modelLink(page, comodel)),
    comodel && recordsOf(page, comodel).map((records) => row('Records', records)),
    fallback && row('Default', inlineCode(fallback)),
  ];
  const facts = rows.flatMap((each) => each || []);
  return {
    annotation: type ? `: ${type}` : '',
    facts: element('Fields', {}, facts),
    help: read('help', linesOf) ?? [],
  };
}

const labelFrom = ({path}: Entry) =>
  (path.at(-1) ?? '')
    .replace(/_ids?$/, '')
    .replaceAll('_', ' ')
    .replace(/[a-z]+/gi, (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase());

function shownValue(program: Program, value: Expression): string | undefined {
  if (value.node.type === 'none') return undefined;
  return textOf(program, value) || reprOf(program, value);
}

function choicesOf(program: Program, selection: Expression): Flow | undefined {
  const choices = itemsOf(program, selection)?.map((pair) => {
    const [key = '', label] = (itemsOf(program, pair) ?? [pair]).map((part) =>
      shownValue(program, part),
    );
    return [paragraph([inlineCode(key), text(label ? `: ${label}` : '')])];
  });
  return choices && list(choices);
}

/** Few models have a page, so one without is no fault. */
function modelLink(page: Page, model: string): Phrasing {
  return page.later([inlineCode(model)], (project) => {
    const found = project.find('label', labelOfModel(model));
    return found ? linkTo(page, found, inlineCode(model)) : [inlineCode(model)];
  });
}

/** conf.py may name the data file that declares a model's records. */
function recordsOf({edition}: Page, model: string): Phrasing[] {
  const file = edition.checkout.conf.table('model_references', z.string()).get(model);
  return file ? [link(`${odooUrlOf(edition)}/${file}`, [text(file)])] : [];
}
