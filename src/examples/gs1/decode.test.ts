import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {checkDigit} from './check-digit.ts';
import {fullYear} from './dates.ts';
import {decode, joinFields, printFields} from './decode.ts';

const GTIN = '0100614141000012';
const summary = (fields) =>
  fields.map((field) => `${field.identifier.code}=${field.reading}`).join(' | ');

function read(barcode, year = 2026) {
  const {fields, fault} = decode(barcode, year);
  expect(fault).toBeUndefined();
  return summary(fields);
}

test.each([
  ['0100614141000012 3101000521', '01=00614141000012 | 3101=52.1 kg'],
  ['0120611628936004 3000000050 10LOT0002', '01=20611628936004 | 30=50 | 10=LOT0002'],
  ['3102001275', '3102=12.75 kg'],
  ['3100001200', '3100=1200 kg'],
  ['3155000001', '3155=0.00001 L'],
  ['17280200', '17=2028-02-29'],
  ['17270200', '17=2027-02-28'],
  ['10B717280229', '10=B717280229'],
  ['(10)K(X)9(21)5', '10=K(X)9 | 21=5'],
  ['[10]K [21] 5', '10=K | 21=5'],
  ['(8010)AB#1', '8010=AB#1'],
  ['8010AB#1<GS>10A#215', '8010=AB#1 | 10=A | 21=5'],
  ['(8010)AB#(8011)7', '8010=AB# | 8011=7'],
  ['8008260301143059', '8008=2026-03-01 14:30:59'],
  ['01 00614141000012', '01=00614141000012'],
  ['39329781250', '3932=(ISO 4217: 978) 12.5'],
  ['70032603011430', '7003=2026-03-01 14:30'],
  ['725019500704', '7250=1950-07-04'],
  ['4331001850-', '4331=−18.5 °C'],
  ['', ''],
])('%s', (barcode, expected) => {
  expect(read(barcode)).toBe(expected);
});

describe('what scanners send', () => {
  test.each([']C1', ']d2', ']Q3', '\x1d', ']C1\x1d', ' '])('a prefix of %j', (prefix) => {
    expect(read(`${prefix}10A\r\n`)).toBe('10=A');
  });

  test.each(['\x1d', '#', '␝', '\\x1D', '<GS>', 'Alt029', ' # '])(
    'a separator of %j',
    (separator) => {
      const {fields} = decode(`${GTIN}${separator}10A${separator}215${separator}`, 2026);
      expect(summary(fields)).toBe('01=00614141000012 | 10=A | 21=5');
      expect(fields.filter((field) => field.lacksSeparator)).toEqual([]);
    },
  );

  test.each([
    ['0120611628936004 3000000050 10LOT0002', ['30']],
    ['0120611628936004300000005010LOT0002', ['30']],
    ['7003260301143010A', ['7003']],
    ['0100614141000012 3101000521', []],
    ['(30)50(10)A', []],
  ])('%s lacks a separator after %j', (barcode, codes) => {
    const lacking = decode(barcode, 2026).fields.filter((field) => field.lacksSeparator);
    expect(lacking.map((field) => field.identifier.code)).toEqual(codes);
  });
});

describe('a Digital Link', () => {
  const PRODUCT = '/01/00614141000012';

  test.each([
    [`https://id.gs1.org${PRODUCT}`, ''],
    [`]Q1HTTP://A.EXAMPLE/shop/10${PRODUCT}/`, ''],
    ['https://a.example/01/614141000012', ''],
    [`https://a.example${PRODUCT}/10/01/21/A%2FB`, ' | 10=01 | 21=A/B'],
    [
      `https://a.example${PRODUCT}?17=280200&linkType=all&3102=001275#top`,
      ' | 17=2028-02-29 | 3102=12.75 kg',
    ],
  ])('%s', (address, rest) => {
    expect(read(address)).toBe(`01=00614141000012${rest}`);
  });

  test.each([
    ['/01/00614141000013', 'check-digit', '3'],
    [`${PRODUCT}/10/caf%C3%A9`, 'forbidden-character', 'caf%C3%A9'],
    [`${PRODUCT}/about/us`, 'unknown-identifier', 'about'],
    [`${PRODUCT}?17=`, 'too-short', '17'],
    ['/10/A', 'no-key', 'https://a.example/10/A'],
  ])('with %s has the fault %s', (path, code, culprit) => {
    const address = `https://a.example${path}`;
    const {fault} = decode(address, 2026);
    expect([fault.code, address.slice(fault.start, fault.end)]).toEqual([code, culprit]);
  });
});

describe('two-digit years', () => {
  test.each([
    [2026, '76', '2076'],
    [2026, '77', '1977'],
    [2027, '77', '2077'],
    [2090, '40', '2140'],
    [2090, '41', '2041'],
  ])('in %i, %s is %s', (thisYear, year, expected) => {
    expect(read(`17${year}0115`, thisYear)).toBe(`17=${expected}-01-15`);
  });

  test('always fall within the window', () => {
    fc.assert(
      fc.property(fc.nat(99), fc.integer({min: 2000, max: 2300}), (digits, thisYear) => {
        const year = fullYear(digits, thisYear);
        return year % 100 === digits && year >= thisYear - 49 && year <= thisYear + 50;
      }),
    );
  });
});

describe('a fault is found at its position, after the fields before it', () => {
  test.each([
    ['0200614141000013', 15, '3', {code: 'check-digit', expected: '2'}],
    ['17270229', 2, '270229', {code: 'impossible-date'}],
    ['17271301', 2, '271301', {code: 'impossible-date'}],
    ['17270001', 2, '270001', {code: 'impossible-date'}],
    ['7006270200', 4, '270200', {code: 'impossible-date'}],
    ['70032603012460', 10, '2460', {code: 'impossible-time'}],
    ['80082603011460', 12, '60', {code: 'impossible-time'}],
    ['800826030124', 10, '24', {code: 'impossible-time'}],
    ['8008260301143060', 14, '60', {code: 'impossible-time'}],
    ['310100052', 4, '00052', {code: 'too-short', needed: 6, found: 5}],
    ['172802#10A', 2, '2802', {code: 'too-short', needed: 6, found: 4}],
    ['10', 0, '10', {code: 'too-short', needed: 1, found: 0}],
    [`10${'A'.repeat(20)}BC`, 22, 'BC', {code: 'too-long', allowed: 20, found: 22}],
    ['305010LOT', 6, 'L', {code: 'not-a-digit'}],
    ['10café', 5, 'é', {code: 'forbidden-character'}],
    ['10A😀', 3, '😀', {code: 'forbidden-character'}],
    ['0512345', 0, '0512', {code: 'unknown-identifier'}],
    ['LOT', 0, 'L', {code: 'unknown-identifier'}],
  ])('%s', (rest, offset, culprit, problem) => {
    const barcode = `]C1${GTIN}${rest}`;
    const {fields, fault} = decode(barcode, 2026);
    expect(summary(fields)).toBe('01=00614141000012');
    expect(fault).toMatchObject({...problem, start: barcode.length - rest.length + offset});
    expect(barcode.slice(fault.start, fault.end)).toBe(culprit);
  });

  test('in brackets too', () => {
    expect(decode('(10)A(05)1', 2026).fault).toEqual({
      code: 'unknown-identifier',
      start: 5,
      end: 9,
    });
    expect(decode('(17)2802291', 2026).fault).toMatchObject({code: 'too-long', start: 10});
  });
});

test('any one mistyped digit of a GTIN is caught', () => {
  fc.assert(
    fc.property(
      fc.stringMatching(/^\d{13}$/),
      fc.nat(13),
      fc.integer({min: 1, max: 9}),
      (digits, at, by) => {
        const gtin = [...(digits + checkDigit(digits))];
        expect(read(`01${gtin.join('')}`)).toBe(`01=${gtin.join('')}`);
        gtin[at] = String((Number(gtin[at]) + by) % 10);
        expect(decode(`01${gtin.join('')}`, 2026).fault.code).toBe('check-digit');
      },
    ),
  );
});

test('fields survive being joined as a symbol holds them, or as a label prints them', () => {
  const field = fc.stringMatching(/^(10[A-Z0-9%-]{1,20}|37\d{1,8}|310[0-5]\d{6}|7001\d{13})$/);
  fc.assert(
    fc.property(fc.array(field), (texts) => {
      const {fields} = decode(texts.join('#'), 2026);
      expect(fields.map(({identifier, value}) => identifier.code + value)).toEqual(texts);
      expect(read(joinFields(fields, '\x1d'))).toBe(summary(fields));
      expect(read(printFields(fields))).toBe(summary(fields));
    }),
  );
});

test('any text at all gives fields, or a fault that points at some of it', () => {
  const scrap = fc.oneof(
    fc.constantFrom('(', ')', '(10)', '(01)', '10', '30', '3102', '#', ' ', '\n', ']C1'),
    fc.constantFrom('https://a.example', '/01/', '/10/', '/', '?17=', '&', '%', '%41'),
    fc.string({unit: 'binary', maxLength: 3}),
    fc.nat().map(String),
  );
  fc.assert(
    fc.property(fc.array(scrap), (scraps) => {
      const barcode = scraps.join('');
      const {fault} = decode(barcode, 2026);
      return !fault || barcode.slice(fault.start, fault.end) !== '';
    }),
    {numRuns: 2000},
  );
});
