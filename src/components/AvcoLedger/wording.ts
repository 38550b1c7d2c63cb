import {translate} from '@docusaurus/Translate';
import type {Formula} from '../../examples/stock/formula.ts';
import type {Account} from '../../examples/stock/journal.ts';
import type {Authority, Method} from '../../examples/stock/ledger.ts';
import type {Kind} from './drafts.ts';

export const KIND_LABELS: Record<Kind, string> = {
  receive: translate({id: 'odooDocs.avco.kind.receive', message: 'Receive'}),
  deliver: translate({id: 'odooDocs.avco.kind.deliver', message: 'Deliver'}),
  return: translate({id: 'odooDocs.avco.kind.return', message: 'Return to vendor'}),
  'customer-return': translate({
    id: 'odooDocs.avco.kind.customerReturn',
    message: 'Customer return',
  }),
  'landed-cost': translate({id: 'odooDocs.avco.kind.landedCost', message: 'Landed cost'}),
  bill: translate({id: 'odooDocs.avco.kind.bill', message: 'Vendor bill'}),
  refund: translate({id: 'odooDocs.avco.kind.refund', message: 'Vendor refund'}),
};

export const ACCOUNT_LABELS: Record<Account, string> = {
  'stock-valuation': translate({
    id: 'odooDocs.avco.account.stockValuation',
    message: 'Stock Valuation',
  }),
  'stock-input': translate({id: 'odooDocs.avco.account.stockInput', message: 'Stock Input'}),
  'stock-output': translate({id: 'odooDocs.avco.account.stockOutput', message: 'Stock Output'}),
  'price-difference': translate({
    id: 'odooDocs.avco.account.priceDifference',
    message: 'Price Difference',
  }),
  payable: translate({id: 'odooDocs.avco.account.payable', message: 'Accounts Payable'}),
  'landed-costs': translate({id: 'odooDocs.avco.account.landedCosts', message: 'Landed Costs'}),
  expenses: translate({id: 'odooDocs.avco.account.expenses', message: 'Expenses'}),
};

export const FIGURE_LABELS: Record<Formula['gives'] | 'quantity', string> = {
  value: translate({id: 'odooDocs.avco.figure.value', message: 'Inventory value'}),
  quantity: translate({id: 'odooDocs.avco.figure.quantity', message: 'Quantity'}),
  average: translate({id: 'odooDocs.avco.figure.average', message: 'Average cost'}),
};

export const METHOD_LABELS: Record<Method, string> = {
  standard: translate({id: 'odooDocs.avco.method.standard', message: 'Standard price'}),
  avco: translate({id: 'odooDocs.avco.method.avco', message: 'AVCO'}),
  fifo: translate({id: 'odooDocs.avco.method.fifo', message: 'FIFO'}),
};

export const TITLES: Record<Method, string> = {
  standard: translate({id: 'odooDocs.avco.title.standard', message: 'Standard price ledger'}),
  avco: translate({id: 'odooDocs.avco.title', message: 'Average cost ledger'}),
  fifo: translate({id: 'odooDocs.avco.title.fifo', message: 'FIFO ledger'}),
};

export const AUTHORITY_LABELS: Record<Authority, string> = {
  odoo: translate({id: 'odooDocs.avco.follow.odoo', message: 'Odoo’s server'}),
  guide: translate({id: 'odooDocs.avco.follow.guide', message: 'Odoo’s guide'}),
};

export const MOVE_LABEL = translate({id: 'odooDocs.avco.move', message: 'Move'});
