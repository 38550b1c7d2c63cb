import Big from 'big.js';
import {checkDigit} from './check-digit.ts';
import {isoDate, spilledDate} from './dates.ts';
import {isAddress} from './digital-link.ts';
import {identifierAtStart} from './identifiers.ts';
import {ODOO_RULES, patternOf, ruleFor, type OdooRule} from './odoo-rules.ts';

export interface ScannedField {
  rule: OdooRule;
  code: string;
  value: string;
  reading: string;
}

export interface Refusal {
  reason:
    | 'address'
    | 'brackets'
    | 'prefix'
    | 'space'
    | 'separator'
    | 'no-rule'
    | 'pattern'
    | 'check-digit'
    | 'date'
    | 'no-digits'
    | 'unreadable';
  /** The identifier concerned, or else the text at which Odoo stops. */
  text: string;
}

/** Odoo takes a barcode whole or not at all. */
export type Scan = ScannedField[] | Refusal;

/** What differs between Odoo's parser in Python and its parser in JavaScript. */
interface Parser {
  /** What it skips at the start, and after a value. */
  preamble: RegExp;
  separator: RegExp;
  /** The rules in the order in which it tries them, after the rule that last matched. */
  rulesAfter: (last: OdooRule | undefined) => readonly OdooRule[];
  date: (digits: string, thisYear: number) => string | undefined;
  emptyCount?: string;
}

const SERVER: Parser = {
  preamble: /^(\](C1|e0|d2|Q3|J1)|␝)/,
  separator: /^(Alt029|#|␝)/,
  rulesAfter: () => ODOO_RULES,
  date: isoDate,
};

const BROWSER: Parser = {
  preamble: /^␝/,
  separator: /^␝+/,
  rulesAfter: (last) => [
    ...ODOO_RULES.slice(last ? ODOO_RULES.indexOf(last) + 1 : 0),
    ...ODOO_RULES,
  ],
  date: spilledDate,
  emptyCount: 'NaN',
};

const OBSTACLES: [Refusal['reason'], RegExp][] = [
  ['brackets', /^(\(\d{2,4}\)|\[\d{2,4}\])/],
  ['prefix', /^\][A-Za-z]\d/],
  ['space', /^\s/],
  ['separator', /^(Alt029|#|␝|<GS>|\\x1[dD])/],
];

/** Why no rule takes the start of `rest`. */
function obstacleAt(rest: string): Refusal {
  const code = identifierAtStart(rest)?.code;
  if (code) return {reason: ruleFor(code) ? 'pattern' : 'no-rule', text: code};
  const [reason = 'unreadable', pattern = /^.{1,10}/su] =
    OBSTACLES.find(([, each]) => each.test(rest)) ?? [];
  return {reason, text: pattern.exec(rest)?.[0] ?? rest};
}

function read(parser: Parser, field: Omit<ScannedField, 'reading'>, thisYear: number) {
  const {rule, code, value} = field;
  const refusal = (reason: Refusal['reason']): Refusal => ({reason, text: code});
  switch (rule.content) {
    case 'name':
      return value;
    case 'identifier':
      return value.endsWith(checkDigit(value.slice(0, -1))) ? value : refusal('check-digit');
    case 'date':
      return parser.date(value, thisYear) ?? refusal('date');
    case 'measure':
      if (value === '') return parser.emptyCount ?? refusal('no-digits');
      return new Big(`${value}e-${code[3] ?? 0}`).toFixed();
  }
}

function scan(parser: Parser, barcode: string, thisYear: number): Scan {
  if (isAddress(barcode)) return {reason: 'address', text: barcode};
  const fields: ScannedField[] = [];
  let rest = barcode.replace(parser.preamble, '');
  while (rest !== '') {
    const match = (rule: OdooRule) => new RegExp(`^${patternOf(rule)}`).exec(rest);
    const rule = parser.rulesAfter(fields.at(-1)?.rule).find(match);
    if (!rule) return obstacleAt(rest);
    const [whole = '', code = '', value = ''] = match(rule) ?? [];
    const reading = read(parser, {rule, code, value}, thisYear);
    if (typeof reading !== 'string') return reading;
    fields.push({rule, code, value, reading});
    rest = rest.slice(whole.length).replace(parser.separator, '');
  }
  return fields;
}

/** What Odoo's two parsers make of a barcode as it is typed, with the default GS1 nomenclature. */
export function scanWithOdoo(barcode: string, thisYear: number): {server: Scan; browser: Scan} {
  const typed = barcode.replaceAll('\x1d', '␝');
  return {
    server: scan(SERVER, typed, thisYear),
    // It swaps the separator's stand-ins first, so it finds one even inside a lot's name.
    browser: scan(BROWSER, typed.replace(/Alt029|#/g, '␝'), thisYear),
  };
}
