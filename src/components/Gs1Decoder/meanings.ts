import {translate} from '@docusaurus/Translate';
import type {Identifier} from '../../examples/gs1/identifiers.ts';

/** Plain words for the identifiers that a warehouse meets. A measure goes by three of its digits. */
const MEANINGS: Partial<Record<string, string>> = {
  '00': translate({id: 'odooDocs.gs1.meaning.00', message: 'Shipping container (SSCC)'}),
  '01': translate({id: 'odooDocs.gs1.meaning.01', message: 'Product (GTIN)'}),
  '02': translate({id: 'odooDocs.gs1.meaning.02', message: 'Product inside the container (GTIN)'}),
  '10': translate({id: 'odooDocs.gs1.meaning.10', message: 'Batch or lot'}),
  '11': translate({id: 'odooDocs.gs1.meaning.11', message: 'Production date'}),
  '12': translate({id: 'odooDocs.gs1.meaning.12', message: 'Due date'}),
  '13': translate({id: 'odooDocs.gs1.meaning.13', message: 'Packaging date'}),
  '15': translate({id: 'odooDocs.gs1.meaning.15', message: 'Best-before date'}),
  '16': translate({id: 'odooDocs.gs1.meaning.16', message: 'Sell-by date'}),
  '17': translate({id: 'odooDocs.gs1.meaning.17', message: 'Expiry date'}),
  '20': translate({id: 'odooDocs.gs1.meaning.20', message: 'Product variant'}),
  '21': translate({id: 'odooDocs.gs1.meaning.21', message: 'Serial number'}),
  '30': translate({id: 'odooDocs.gs1.meaning.30', message: 'Quantity'}),
  '37': translate({id: 'odooDocs.gs1.meaning.37', message: 'Quantity inside the container'}),
  '310': translate({id: 'odooDocs.gs1.meaning.310', message: 'Net weight'}),
  '311': translate({id: 'odooDocs.gs1.meaning.311', message: 'Length'}),
  '314': translate({id: 'odooDocs.gs1.meaning.314', message: 'Area'}),
  '315': translate({id: 'odooDocs.gs1.meaning.315', message: 'Net volume'}),
  '316': translate({id: 'odooDocs.gs1.meaning.316', message: 'Net volume'}),
  '320': translate({id: 'odooDocs.gs1.meaning.320', message: 'Net weight'}),
  '321': translate({id: 'odooDocs.gs1.meaning.321', message: 'Length'}),
  '330': translate({id: 'odooDocs.gs1.meaning.330', message: 'Gross weight'}),
  '357': translate({id: 'odooDocs.gs1.meaning.357', message: 'Net weight or volume'}),
  '365': translate({id: 'odooDocs.gs1.meaning.365', message: 'Net volume'}),
  '400': translate({id: 'odooDocs.gs1.meaning.400', message: 'Customer’s order number'}),
  '410': translate({id: 'odooDocs.gs1.meaning.410', message: 'Location to ship to (GLN)'}),
  '413': translate({id: 'odooDocs.gs1.meaning.413', message: 'Location to forward to (GLN)'}),
  '414': translate({id: 'odooDocs.gs1.meaning.414', message: 'Physical location (GLN)'}),
  '422': translate({id: 'odooDocs.gs1.meaning.422', message: 'Country of origin'}),
  '91': translate({id: 'odooDocs.gs1.meaning.91', message: 'For the company’s own use'}),
};

/** Any other identifier goes by GS1's short title, which is the same in every language. */
export const meaningOf = ({code, title}: Identifier): string => MEANINGS[code.slice(0, 3)] ?? title;
