import {lineOf, partsOf, type SyntaxNode} from '../python/parser.ts';
import {argumentsOf, isDictionary, isTrue, itemOf, sumOf, valueOf, type Value} from './values.ts';

export interface Binding {
  value: Value;
  /** Where the name was last set. */
  line: number;
}

type Bindings = Map<string, Binding>;

/** What each name holds after a module's statements, as far as their text tells. Nothing is run. */
export class Names {
  bindings: Bindings = new Map();
  /** The lines of statements that could set any name. */
  readonly blindSpots: number[] = [];

  /** The `fixed` names keep these values, whatever the module gives them. */
  constructor(private readonly fixed: ReadonlyMap<string, Value>) {}

  follow(node: SyntaxNode | null | undefined): void {
    if (!node) return;
    const parts = partsOf(node);
    switch (node.type) {
      case 'module':
      case 'block':
      case 'expression_statement':
        for (const part of parts) this.follow(part);
        return;
      case 'assignment':
      case 'augmented_assignment':
        return void this.assignment(node);
      case 'call':
        this.call(node);
        return;
      case 'if_statement':
        this.branches([node, ...node.childrenForFieldName('alternative')]);
        return;
      case 'import_from_statement':
        if (parts.at(-1)?.type === 'wildcard_import') this.blindSpots.push(lineOf(node));
        for (const name of node.childrenForFieldName('name'))
          this.assign(partsOf(name).at(-1), undefined);
        return;
      case 'with_statement':
      case 'finally_clause':
        this.follow(parts.at(-1));
        return;
      case 'try_statement':
        this.follow(parts[0]);
        for (const clause of parts.slice(1)) this.follow(clause);
        return;
      case 'for_statement':
      case 'while_statement':
      case 'except_clause':
      case 'else_clause':
        this.either(() => {
          this.assign(node.childForFieldName('left'), undefined);
          this.follow(parts.find(({type}) => type === 'block'));
        });
        return;
      case 'ERROR':
        this.blindSpots.push(lineOf(node));
    }
  }

  private readonly valueOf = (node?: SyntaxNode | null): Value =>
    valueOf(node, (name) => this.fixed.get(name) ?? this.bindings.get(name)?.value);

  private assignment(node: SyntaxNode): Value {
    const [left, right] = ['left', 'right'].map((side) => node.childForFieldName(side));
    if (!right) return undefined; // Only a type is declared.
    let value = right.type === 'assignment' ? this.assignment(right) : this.valueOf(right);
    const operator = node.childForFieldName('operator')?.text;
    if (operator) value = operator === '+=' ? sumOf(this.valueOf(left), value) : undefined;
    this.assign(left, value);
    return value;
  }

  private assign(target: SyntaxNode | null | undefined, value: Value): void {
    const parts = partsOf(target);
    if (target?.type === 'identifier') {
      const {text: name} = target;
      this.bindings.set(name, {value: this.fixed.get(name) ?? value, line: lineOf(target)});
    } else if (target?.type === 'subscript') {
      const [holder, key] = parts.map(this.valueOf);
      const isKnown = isDictionary(holder) && typeof key === 'string';
      this.assign(parts[0], isKnown ? {...holder, [key]: value} : undefined);
    } else if (target?.type.includes('pattern')) {
      for (const [index, part] of parts.entries()) this.assign(part, itemOf(value, index));
    }
  }

  /** A call that stands alone is there to change something. */
  private call(node: SyntaxNode): void {
    const called = node.childForFieldName('function');
    if (/^exec(file)?$/.test(called?.text ?? '')) this.blindSpots.push(lineOf(node));
    const [object, method] = called?.type === 'attribute' ? partsOf(called) : [];
    const held = this.valueOf(object);
    const [values, named] = argumentsOf(node, this.valueOf);
    if (Array.isArray(held)) this.assign(object, changedList(held, method?.text, values));
    if (!isDictionary(held)) return;
    const added = values.length > 0 ? values[0] : {};
    const isKnown = method?.text === 'update' && isDictionary(added);
    this.assign(object, isKnown ? {...held, ...added, ...named} : undefined);
  }

  private branches([clause, ...others]: SyntaxNode[]): void {
    if (!clause) return;
    const condition = clause.childForFieldName('condition');
    const holds = condition ? isTrue(this.valueOf(condition)) : true;
    const then = () => {
      this.follow(partsOf(clause).find(({type}) => type === 'block'));
    };
    const otherwise = () => {
      this.branches(others);
    };
    if (holds === undefined) this.either(then, otherwise);
    else (holds ? then : otherwise)();
  }

  /** Follows two ways that the module may take, and keeps what they agree on. */
  private either(oneWay: () => void, otherWay?: () => void): void {
    const before = new Map(this.bindings);
    oneWay();
    const one = this.bindings;
    this.bindings = before;
    otherWay?.();
    for (const name of new Set([...one.keys(), ...this.bindings.keys()])) {
      const [a, b] = [one.get(name), this.bindings.get(name)];
      const line = Math.max(a?.line ?? 0, b?.line ?? 0);
      if (a !== b) this.bindings.set(name, {value: agreed(a?.value, b?.value), line});
    }
  }
}

function changedList(items: Value[], method: string | undefined, [first, second]: Value[]): Value {
  if (method === 'append') return sumOf(items, [first]);
  if (method === 'extend') return sumOf(items, first);
  if (method === 'insert') return items.toSpliced(Number(first), 0, second);
  if (method !== 'remove' || first === undefined) return undefined;
  return items.filter((item) => item !== first);
}

function agreed(a: Value, b: Value): Value {
  if (a === b) return a;
  if (Array.isArray(a) && Array.isArray(b)) {
    const inBoth = new Set(b);
    return [...a.filter((item) => inBoth.has(item)), undefined];
  }
  if (!isDictionary(a) || !isDictionary(b)) return undefined;
  return Object.fromEntries(
    Object.keys({...a, ...b}).map((key) => [key, a[key] === b[key] ? a[key] : undefined]),
  );
}
