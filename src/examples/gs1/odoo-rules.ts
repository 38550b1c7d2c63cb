export type RuleType =
  | 'package'
  | 'product'
  | 'destination'
  | 'location'
  | 'lot'
  | 'pack-date'
  | 'best-before'
  | 'expiration'
  | 'quantity'
  | 'package-type';

export type RuleContent = 'identifier' | 'name' | 'date' | 'measure';

/** A rule of Odoo's "Default GS1 Nomenclature". */
export interface OdooRule {
  /** The identifiers that it takes, as a regular expression. */
  identifiers: string;
  /** The values that it takes, as a regular expression. */
  values: string;
  type: RuleType;
  content: RuleContent;
  /** Odoo's own label. */
  name: string;
  /** The unit of measure of a quantity, by Odoo's name for it. */
  unit?: string;
}

const CONTENT: Record<RuleType, RuleContent> = {
  package: 'identifier',
  product: 'identifier',
  destination: 'identifier',
  location: 'identifier',
  lot: 'name',
  'package-type': 'name',
  'pack-date': 'date',
  'best-before': 'date',
  expiration: 'date',
  quantity: 'measure',
};

const digits = (count: number | string) => String.raw`\d{${count}}`;
const characters = (most: number) => `[!"%-/0-9:-?A-Z_a-z]{0,${most}}`;

function rule(identifiers: string, values: string, type: RuleType, name: string, unit?: string) {
  return {identifiers, values, type, content: CONTENT[type], name, unit};
}

/** The identifier's fourth digit is the number of decimals. */
const measure = (code: string, unit: string, name: string) =>
  rule(`${code}[0-5]`, digits(6), 'quantity', `${name} (variable measure trade item)`, unit);

/** As an Odoo 17.0 server has them, in the order in which it tries them. */
export const ODOO_RULES: readonly OdooRule[] = [
  rule('00', digits(18), 'package', 'Serial Shipping Container Code'),
  rule('01', digits(14), 'product', 'Global Trade Item Number (GTIN)'),
  rule('02', digits(14), 'product', 'GTIN of contained trade items'),
  rule('410', digits(13), 'destination', 'Ship to / Deliver to Global Location Number (GLN)'),
  rule(
    '413',
    digits(13),
    'destination',
    'Ship for / Deliver for - Forward to Global Location Number (GLN)',
  ),
  rule(
    '414',
    digits(13),
    'location',
    'Identification of a physical location - Global Location Number (GLN)',
  ),
  rule('10', characters(20), 'lot', 'Batch or lot number'),
  rule('21', characters(20), 'lot', 'Serial number'),
  rule('13', digits(6), 'pack-date', 'Pack date (YYMMDD)'),
  rule('15', digits(6), 'best-before', 'Best before date (YYMMDD)'),
  rule('17', digits(6), 'expiration', 'Expiration date (YYMMDD)'),
  rule(
    '30',
    digits('0,8'),
    'quantity',
    'Variable count of items (variable measure trade item)',
    'Units',
  ),
  rule(
    '37',
    digits('0,8'),
    'quantity',
    'Count of trade items or trade item pieces contained in a logistic unit',
    'Units',
  ),
  measure('310', 'kg', 'Net weight, kilograms'),
  measure('311', 'm', 'Length or first dimension, metres'),
  measure('314', 'm²', 'Area, square meters'),
  measure('315', 'L', 'Net volume, litres'),
  measure('316', 'm³', 'Net volume, cubic metres'),
  measure('320', 'lb', 'Net weight, pounds'),
  measure('321', 'in', 'Length or first dimension, inches'),
  measure('322', 'ft', 'Length or first dimension, feet'),
  // Odoo's own slip: GS1 gives yards 323, which no rule takes.
  measure('322', 'yd', 'Length or first dimension, yards'),
  measure('351', 'ft²', 'Area, square feet'),
  measure('357', 'oz', 'Net weight (or volume), ounces'),
  measure('360', 'qt (US)', 'Net volume, quarts'),
  measure('361', 'gal (US)', 'Net volume, gallons U.S.'),
  measure('364', 'in³', 'Net volume, cubic inches'),
  measure('365', 'ft³', 'Net volume, cubic feet'),
  rule('91', characters(90), 'package-type', 'Package type'),
];

/** The rule's Barcode Pattern, as Odoo shows it. */
export const patternOf = ({identifiers, values}: OdooRule): string => `(${identifiers})(${values})`;

export const takes = ({identifiers}: OdooRule, code: string): boolean =>
  new RegExp(`^${identifiers}$`).test(code);

export const ruleFor = (code: string): OdooRule | undefined =>
  ODOO_RULES.find((candidate) => takes(candidate, code));
