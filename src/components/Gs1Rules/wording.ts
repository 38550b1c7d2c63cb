import {translate} from '@docusaurus/Translate';
import type {RuleContent, RuleType} from '../../examples/gs1/odoo-rules.ts';

export const TYPE_LABELS: Record<RuleType, string> = {
  package: translate({id: 'odooDocs.gs1.type.package', message: 'Package'}),
  product: translate({id: 'odooDocs.gs1.type.product', message: 'Unit Product'}),
  destination: translate({id: 'odooDocs.gs1.type.destination', message: 'Destination location'}),
  location: translate({id: 'odooDocs.gs1.type.location', message: 'Location'}),
  lot: translate({id: 'odooDocs.gs1.type.lot', message: 'Lot'}),
  'pack-date': translate({id: 'odooDocs.gs1.type.packDate', message: 'Pack Date'}),
  'best-before': translate({id: 'odooDocs.gs1.type.bestBefore', message: 'Best before Date'}),
  expiration: translate({id: 'odooDocs.gs1.type.expiration', message: 'Expiration Date'}),
  quantity: translate({id: 'odooDocs.gs1.type.quantity', message: 'Quantity'}),
  'package-type': translate({id: 'odooDocs.gs1.type.packageType', message: 'Package Type'}),
};

export const CONTENT_LABELS: Record<RuleContent, string> = {
  identifier: translate({id: 'odooDocs.gs1.content.identifier', message: 'Numeric Identifier'}),
  name: translate({id: 'odooDocs.gs1.content.name', message: 'Alpha-Numeric Name'}),
  date: translate({id: 'odooDocs.gs1.content.date', message: 'Date'}),
  measure: translate({id: 'odooDocs.gs1.content.measure', message: 'Measure'}),
};
