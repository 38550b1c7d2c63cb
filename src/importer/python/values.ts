import type {DocLine, Expression} from './definitions.ts';
import {linesOfString} from './docstrings.ts';
import {partsOf, type SyntaxNode} from './parser.ts';
import type {Program} from './program.ts';
import {stringOf} from './strings.ts';

const BRACKETS = new Map([
  ['list', '[]'],
  ['tuple', '()'],
  ['expression_list', '()'],
  ['set', '{}'],
  ['dictionary', '{}'],
]);
const SCALAR = /^(integer|float|true|false|none|ellipsis)$/;
const ESCAPES: Record<string, string> = {'\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\'};
/** Constants made of constants can double at each step. */
const MAX_STEPS = 2000;

/** The expression that a constant was given, or else the expression itself. */
export function valueOf(program: Program, expression: Expression): Expression {
  let current = expression;
  for (let step = 0; step < MAX_STEPS; step++) {
    const {node, place} = current;
    const inner = node.type === 'parenthesized_expression' ? partsOf(node)[0] : undefined;
    const target = inner ? undefined : program.resolve(current);
    if (inner) current = {node: inner, place};
    else if (target?.kind === 'variable' && target.value)
      current = {node: target.value, place: target.place};
    else return current;
  }
  return expression;
}

/** The items of a list, tuple or set. */
export function itemsOf(program: Program, expression: Expression): Expression[] | undefined {
  const {node, place} = valueOf(program, expression);
  return BRACKETS.has(node.type) ? partsOf(node).map((item) => ({node: item, place})) : undefined;
}

/** A string's value, also where it is a sum of strings or is marked for translation. */
export function textOf(program: Program, expression: Expression): string | undefined {
  let steps = 0;
  const read = (written: Expression): string | undefined => {
    if (++steps > MAX_STEPS) return undefined;
    const {node, place} = valueOf(program, written);
    const isSum = node.childForFieldName('operator')?.text === '+';
    const isMarked = node.type === 'call' && /^_(lt)?\(/.test(node.text);
    if (!isSum && !isMarked) return stringOf(node);
    const operands = partsOf(isSum ? node : node.childForFieldName('arguments'));
    const parts = operands.map((operand) => read({node: operand, place}));
    return parts.includes(undefined) ? undefined : parts.join('');
  };
  return read(expression);
}

/** A string's value as a docstring. */
export function linesOf(program: Program, expression: Expression): DocLine[] {
  const {node, place} = valueOf(program, expression);
  return linesOfString(textOf(program, expression) ?? '', node, place.module.file);
}

/** A value as `repr` gives it, if it is made of literals; or else as it is written. */
export function reprOf(program: Program, expression: Expression): string {
  let steps = 0;
  const literal = (written: Expression): string | undefined => {
    if (++steps > MAX_STEPS) return undefined;
    const {node, place} = valueOf(program, written);
    if (SCALAR.test(node.type) || /^-[\d.]+$/.test(node.text)) return node.text;
    const string = stringOf(node);
    if (string !== undefined) return (/^r?b/i.test(node.text) ? 'b' : '') + quoted(string);
    const [open = '', close = ''] = BRACKETS.get(node.type) ?? '';
    if (!open && node.type !== 'pair') return undefined;
    const items = partsOf(node).map((item) => literal({node: item, place}));
    if (items.includes(undefined)) return undefined;
    const comma = open === '(' && items.length === 1 ? ',' : '';
    return open + items.join(open ? ', ' : ': ') + comma + close;
  };
  return literal(expression) ?? codeOf(expression.node);
}

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(
    /[\p{Cc}\\]/gu,
    (mark) => ESCAPES[mark] ?? `\\x${mark.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

/** An expression as it is written, on one line and without comments. */
export function codeOf(node: SyntaxNode): string {
  let code = node.text;
  for (const {startIndex, endIndex} of node.descendantsOfType('comment').reverse())
    code = code.slice(0, startIndex - node.startIndex) + code.slice(endIndex - node.startIndex);
  return code.replace(/(?<=[([{]) *\n\s*|,? *\n\s*(?=[)\]}])/g, '').replace(/ *\\?\n\s*/g, ' ');
}

/** An annotation, without the quotes of a forward reference and the name of `typing`. */
export function typeOf(annotation: SyntaxNode): string {
  const [only] = annotation.type === 'type' ? partsOf(annotation) : [];
  const [inner = annotation] = only?.type === 'parenthesized_expression' ? partsOf(only) : [];
  const code = codeOf(inner).replace(/\b(typing|t|collections\.abc)\.(?=[A-Z])/g, '');
  return /\b(Literal|Annotated)\[/.test(code) ? code : code.replace(/["']/g, '');
}

/** A call's arguments by name. `positional` names those that are given without one. */
export function argumentsOf({node, place}: Expression, positional: string[]) {
  return new Map(
    partsOf(node.childForFieldName('arguments')).flatMap((argument, index) => {
      const isNamed = argument.type === 'keyword_argument';
      const name = isNamed ? argument.childForFieldName('name')?.text : positional[index];
      const value = isNamed ? argument.childForFieldName('value') : argument;
      return name && value ? [[name, {node: value, place}] as const] : [];
    }),
  );
}
