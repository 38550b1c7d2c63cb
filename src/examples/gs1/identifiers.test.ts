import {existsSync, readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {identifierAtStart, IDENTIFIERS} from './identifiers.ts';
import {ODOO_RULES, patternOf, ruleFor} from './odoo-rules.ts';

/** Set this to the path of GS1's gs1-syntax-dictionary.txt to compare our table with it. */
const DICTIONARY = process.env.GS1_DICTIONARY ?? '../shared/gs1/gs1-syntax-dictionary.txt';

test('each of the 541 identifiers is told from the others by its own digits', () => {
  expect(IDENTIFIERS.size).toBe(541);
  for (const code of IDENTIFIERS.keys()) expect(identifierAtStart(`${code}00`).code).toBe(code);
});

test.skipIf(!existsSync(DICTIONARY))("lengths and separators agree with GS1's dictionary", () => {
  const entries = readFileSync(DICTIONARY, 'utf8').match(/^\d[^#\n]*/gm);
  const theirs = entries.flatMap((entry) => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?/.exec(entry);
    const parts = [...entry.matchAll(/ (\[?)[NXYZ](\.\.)?(\d+)/g)].map(
      ([, bracket, upTo, length]) => ({
        minLength: upTo ? 1 : Number(length),
        maxLength: Number(length),
        optional: bracket === '[',
      }),
    );
    return Array.from({length: last - first + 1}, (_, index) => ({
      code: String(Number(first) + index).padStart(first.length, '0'),
      needsSeparator: !entry.includes('*'),
      parts,
    }));
  });
  expect([...IDENTIFIERS.values()]).toMatchObject(theirs);
});

test("each of Odoo's rules takes values as long as its identifiers allow, and no longer", () => {
  const ruled = [...IDENTIFIERS.values()].filter(({code}) => ruleFor(code));
  // The rule for yards repeats the pattern for feet.
  expect(new Set(ruled.map(({code}) => ruleFor(code))).size).toBe(ODOO_RULES.length - 1);
  for (const {code, maxLength} of ruled) {
    const pattern = new RegExp(`^${patternOf(ruleFor(code))}$`);
    expect(code + '1'.repeat(maxLength)).toMatch(pattern);
    expect(code + '1'.repeat(maxLength + 1)).not.toMatch(pattern);
  }
});

test.each([
  ['3102', 'Net weight, kilograms (variable measure trade item)'],
  ['10', 'Batch or lot number'],
  ['11', undefined],
  ['3302', undefined],
])('the rule for %s is %s', (code, name) => {
  expect(ruleFor(code)?.name).toBe(name);
});
