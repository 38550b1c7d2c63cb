import {expect, test} from 'vitest';
import {odooAnswers} from '../../../tests/support/odoo-answers.ts';
import {ODOO_RULES, patternOf} from './odoo-rules.ts';
import {scanWithOdoo} from './odoo-scan.ts';

const {rules, cases} = odooAnswers('gs1');

test("the rules are the server's", () => {
  expect(ODOO_RULES.map((rule) => [rule.name, patternOf(rule), rule.unit ?? null])).toEqual(
    rules.map(({name, pattern, unit}) => [name, pattern, unit]),
  );
});

const accepted = (scan, describe) => (Array.isArray(scan) ? scan.map(describe) : null);

test.each(cases)('$barcode', ({barcode, odoo, odooBrowser}) => {
  const ours = ({code, value, reading, rule}) => [code, value, reading, rule.name];
  // Python writes a whole float as 15.0.
  const theirs = ({identifier, value, reading, rule}) => [
    identifier,
    value,
    reading.replace(/^(\d+)\.0$/, '$1'),
    rule,
  ];
  const {server, browser} = scanWithOdoo(barcode, 2026);
  expect(accepted(server, ours)).toEqual(accepted(odoo, theirs));
  expect(accepted(browser, ours)).toEqual(accepted(odooBrowser, theirs));
});

test.each(odooAnswers('gs1-random').cases)('$barcode', ({barcode, odoo, odooBrowser}) => {
  const sequenceOf = (rule) => rules[ODOO_RULES.indexOf(rule)].sequence;
  const ours = ({code, value, reading, rule}) => [code, value, reading, sequenceOf(rule)];
  const {server, browser} = scanWithOdoo(barcode, 2026);
  expect([accepted(server, ours), accepted(browser, ours)]).toEqual([odoo, odooBrowser]);
});

test.each([
  ['https://id.gs1.org/01/09521234000013', 'address', 'https://id.gs1.org/01/09521234000013'],
  ['(10)K9', 'brackets', '(10)'],
  [']C1]C110A', 'prefix', ']C1'],
  ['3050 10B7', 'space', ' '],
  ['10B7##215', 'separator', '#'],
  ['10B7\\x1D215', 'separator', '\\x1D'],
  ['10B7#11260101', 'no-rule', '11'],
  ['172801', 'pattern', '17'],
  ['0109521234000014', 'check-digit', '01'],
  ['13260229', 'date', '13'],
  ['30', 'no-digits', '30'],
  ['10A$B', 'unreadable', '$B'],
])('the server refuses %s: %s', (barcode, reason, text) => {
  expect(scanWithOdoo(barcode, 2026).server).toEqual({reason, text});
});
