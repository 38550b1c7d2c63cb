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

const rule = (identifiers: string, values: string, type: RuleType, name: string): OdooRule => ({
  identifiers,
  values,
  type,
  content: CONTENT[type],
  name,
});

/** As Odoo 17.0 documents them, in the order in which it tries them. */
export const ODOO_RULES: readonly OdooRule[] = [
  rule('00', digits(18), 'package', 'Serial Shipping Container Code'),
  rule('01', digits(14), 'product', 'Global Trade Item Number (GTIN)'),
  rule('02', digits(14), 'product', 'GTIN of contained trade items'),
  rule('410', digits(13), 'destination', 'Ship to / Deliver to global location'),
  rule('413', digits(13), 'destination', 'Ship / Deliver for forward'),
  rule('414', digits(13), 'location', 'I.D. of a physical location'),
  rule('10', characters(20), 'lot', 'Batch or lot number'),
  rule('21', characters(20), 'lot', 'Serial number'),
  rule('13', digits(6), 'pack-date', 'Packaging date (YYMMDD)'),
  rule('15', digits(6), 'best-before', 'Best before date (YYMMDD)'),
  rule('17', digits(6), 'expiration', 'Expiration date (YYMMDD)'),
  rule('30', digits('0,8'), 'quantity', 'Variable count of items'),
  rule('37', digits('0,8'), 'quantity', 'Count of trade items'),
  rule('310[0-5]', digits(6), 'quantity', 'Net weight: kilograms (kg)'),
  rule('311[0-5]', digits(6), 'quantity', 'Length in meters (m)'),
  rule('315[0-5]', digits(6), 'quantity', 'Net volume: liters (L)'),
  rule('316[0-5]', digits(6), 'quantity', 'Net volume: cubic meters (m³)'),
  rule('321[0-5]', digits(6), 'quantity', 'Length in inches (in)'),
  rule('357[0-5]', digits(6), 'quantity', 'Net weight/volume: ounces (oz)'),
  rule('365[0-5]', digits(6), 'quantity', 'Net volume: cubic feet (ft³)'),
  rule('91', characters(90), 'package-type', 'Packaging type'),
];

/** The rule's Barcode Pattern, as Odoo shows it. */
export const patternOf = ({identifiers, values}: OdooRule): string => `(${identifiers})(${values})`;

export const takes = ({identifiers}: OdooRule, code: string): boolean =>
  new RegExp(`^${identifiers}$`).test(code);

export const ruleFor = (code: string): OdooRule | undefined =>
  ODOO_RULES.find((candidate) => takes(candidate, code));
