import {partsOf, type SyntaxNode} from '../python/parser.ts';
import {stringOf} from '../python/strings.ts';

/** `undefined` is a value that only running the file could give. It may be an item of another. */
export type Value = string | number | boolean | null | undefined | Value[] | Dictionary;
export interface Dictionary {
  [key: string]: Value;
}

export type Lookup = (name: string) => Value;
type Evaluator = (node: SyntaxNode, of: (part?: SyntaxNode | string) => Value) => Value;

/** Doubling a value on each line would otherwise fill the memory. */
const LONGEST = 200_000;

export const isDictionary = (value: Value): value is Dictionary =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isText = (value: Value) => typeof value === 'string';
const textOf = (value: Value) =>
  typeof value === 'number' || isText(value) ? String(value) : undefined;
const lengthOf = (value: Value) => (isText(value) || Array.isArray(value) ? value.length : 0);

export function isTrue(value: Value): boolean | undefined {
  if (value === undefined) return undefined;
  return typeof value === 'object' && value ? Object.keys(value).length > 0 : Boolean(value);
}

export function itemOf(holder: Value, key: Value): Value {
  if (typeof key === 'number' && Array.isArray(holder)) return holder.at(key);
  return isDictionary(holder) && isText(key) && Object.hasOwn(holder, key)
    ? holder[key]
    : undefined;
}

function joined(parts: Value[], separator = ''): string | undefined {
  const length = parts.reduce<number>((sum, part) => sum + lengthOf(part) + separator.length, 0);
  return parts.every(isText) && length <= LONGEST ? parts.join(separator) : undefined;
}

export function sumOf(left: Value, right: Value): Value {
  if (!Array.isArray(left) && !Array.isArray(right)) return joined([left, right]);
  return lengthOf(left) + lengthOf(right) > LONGEST ? undefined : [left, right].flat();
}

/** Fills each place that `pattern`, which has one group, finds in a template. */
const filled = (template: string, pattern: RegExp, fill: (place: string) => Value) =>
  joined(template.split(pattern).map((part, index) => (index % 2 ? textOf(fill(part)) : part)));

function percentFormat(template: string, values: Value): Value {
  const queue = [values].flat();
  return filled(template, /%((?:\(\w+\))?.)/, (place) => {
    if (place === '%') return place;
    if (!/[sd]$/.test(place)) return undefined;
    return place.length > 1 ? itemOf(values, place.slice(1, -2)) : queue.shift();
  });
}

const TEXT_METHODS: Record<string, (text: string, values: Value[], named: Dictionary) => Value> = {
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  strip: (text, [only]) => (only === undefined ? text.trim() : undefined),
  split: (text, [mark, ...limit]) => (isText(mark) && !limit.length ? text.split(mark) : undefined),
  join: (text, [parts]) => (Array.isArray(parts) ? joined(parts, text) : undefined),
  replace: (text, [old, fresh, ...limit]) =>
    isText(old) && isText(fresh) && !limit.length ? joined(text.split(old), fresh) : undefined,
  format: (text, values, named) => {
    let next = 0;
    return filled(text, /(\{\{|\}\}|\{[^{}]*\})/, (place) => {
      if (place === '{{' || place === '}}') return place[0];
      const key = place.slice(1, -1) || String(next++);
      return /^\d+$/.test(key) ? values[Number(key)] : itemOf(named, key);
    });
  },
};

const FUNCTIONS: Record<string, (values: Value[], named: Dictionary) => Value> = {
  dict: (values, named) => (values.length === 0 ? named : undefined),
  str: ([value]) => textOf(value),
  'os.path.join': (values) => joined(values, '/'),
};

const own = <Entry>(table: Record<string, Entry>, name = '') =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** The positional and the named arguments of a call. */
export function argumentsOf(call: SyntaxNode, of: (node?: SyntaxNode) => Value) {
  const all = partsOf(call.childForFieldName('arguments'));
  const named = all.filter(({type}) => type === 'keyword_argument').map(partsOf);
  return [
    all.filter(({type}) => type !== 'keyword_argument').map((node) => of(node)),
    Object.fromEntries(named.map(([name, value]) => [name?.text ?? '', of(value)])),
  ] as const;
}

const sequence: Evaluator = (node, of) =>
  partsOf(node).reduce<Value>(
    (items, part) => sumOf(items, part.type === 'list_splat' ? of(partsOf(part)[0]) : [of(part)]),
    [],
  );

const string: Evaluator = (node, of) => {
  const isPlain = (place: SyntaxNode) => partsOf(place).length === 1;
  return stringOf(node, (place) => (isPlain(place) ? textOf(of(partsOf(place)[0])) : undefined));
};

const EVALUATORS: Record<string, Evaluator> = {
  string,
  concatenated_string: string,
  integer: ({text}) => Number(text),
  true: () => true,
  false: () => false,
  none: () => null,
  list: sequence,
  tuple: sequence,
  set: sequence,
  expression_list: sequence,
  parenthesized_expression: (node, of) => of(partsOf(node)[0]),
  dictionary: (node, of) => {
    const parts = partsOf(node).map((part) => {
      const [key, value] = partsOf(part).map((side) => of(side));
      return part.type !== 'pair' ? key : isText(key) ? {[key]: value} : undefined;
    });
    return parts.every(isDictionary)
      ? Object.fromEntries(parts.flatMap((part) => Object.entries(part)))
      : undefined;
  },
  subscript: (node, of) => {
    const [holder, index] = [of('value'), node.childForFieldName('subscript')];
    const [range, from, to] = /^(-?\d*):(-?\d*)$/.exec(index?.text ?? '') ?? [];
    if (!range) return itemOf(holder, of('subscript'));
    const canSlice = isText(holder) || Array.isArray(holder);
    return canSlice ? holder.slice(Number(from), to ? Number(to) : undefined) : undefined;
  },
  binary_operator: (node, of) => {
    const [left, operator] = [of('left'), node.childForFieldName('operator')?.text];
    if (operator === '%' && isText(left)) return percentFormat(left, of('right'));
    return operator === '+' ? sumOf(left, of('right')) : undefined;
  },
  not_operator: (_, of) => {
    const holds = isTrue(of('argument'));
    return holds === undefined ? undefined : !holds;
  },
  boolean_operator: (node, of) => {
    const left = of('left');
    const goesOn = isTrue(left) === (node.childForFieldName('operator')?.text === 'and');
    return goesOn ? of('right') : left;
  },
  comparison_operator: (node, of) => {
    const [left, right, ...more] = partsOf(node).map((part) => of(part));
    const operator = node.childForFieldName('operators')?.type ?? '';
    const isMembership = operator.endsWith('in');
    const candidates = isMembership ? right : [right];
    const isPlain = (value: Value) =>
      value === null || !['undefined', 'object'].includes(typeof value);
    if (more.length > 0 || !Array.isArray(candidates) || ![left, ...candidates].every(isPlain))
      return;
    if (/^(==|is|in)$/.test(operator)) return candidates.includes(left);
    return /!=|not/.test(operator) ? !candidates.includes(left) : undefined;
  },
  conditional_expression: (node, of) => {
    const [then, condition, otherwise] = partsOf(node);
    const holds = isTrue(of(condition));
    return holds === undefined ? undefined : of(holds ? then : otherwise);
  },
  call: (node, of) => {
    const called = node.childForFieldName('function');
    const known = own(FUNCTIONS, called?.text);
    if (known) return known(...argumentsOf(node, of));
    const [object, method] = called?.type === 'attribute' ? partsOf(called) : [];
    const text = of(object);
    if (!isText(text)) return undefined;
    return own(TEXT_METHODS, method?.text)?.(text, ...argumentsOf(node, of));
  },
};

/** The value of an expression, as far as its text and the names before it tell. */
export function valueOf(node: SyntaxNode | null | undefined, lookup: Lookup): Value {
  if (!node || node.hasError) return undefined;
  if (node.type === 'identifier') return lookup(node.text);
  const value = own(EVALUATORS, node.type)?.(node, (part) =>
    valueOf(typeof part === 'string' ? node.childForFieldName(part) : part, lookup),
  );
  return lengthOf(value) > LONGEST ? undefined : value;
}
