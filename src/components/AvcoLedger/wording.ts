import {translate} from '@docusaurus/Translate';
import {formatMoney, formatQuantity} from '../../examples/stock/decimal.ts';
import type {Formula} from '../../examples/stock/formula.ts';
import type {Account} from '../../examples/stock/journal.ts';
import type {Remark} from '../../examples/stock/ledger.ts';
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

export function describeRemark({code, figure}: Remark): string {
  const figures = {quantity: formatQuantity(figure), amount: formatMoney(figure)};
  switch (code) {
    case 'beyond-stock':
      return translate(
        {
          id: 'odooDocs.avco.remark.beyondStock',
          message:
            'Stock is short by {quantity}. That much leaves at the last known cost, and is revalued when goods arrive.',
        },
        figures,
      );
    case 'revalued':
      return translate(
        {
          id: 'odooDocs.avco.remark.revalued',
          message:
            '{amount} goes to expenses, to correct the cost of what left while stock was short.',
        },
        figures,
      );
    case 'rounded':
      return translate(
        {
          id: 'odooDocs.avco.remark.rounded',
          message:
            '{amount} is a rounding adjustment, so that no value is left once the last unit has gone.',
        },
        figures,
      );
    case 'never-delivered':
      return translate(
        {
          id: 'odooDocs.avco.remark.neverDelivered',
          message:
            'This is {quantity} more than customers hold. The excess comes in at the average cost.',
        },
        figures,
      );
    case 'price-difference':
      return translate(
        {
          id: 'odooDocs.avco.remark.priceDifference',
          message:
            'Valued at the average cost, not at the price paid: a price difference of {amount}.',
        },
        figures,
      );
    case 'expensed':
      return translate(
        {
          id: 'odooDocs.avco.remark.expensed',
          message:
            '{amount} goes to expenses: only units of the latest receipt that are still in stock take their share.',
        },
        figures,
      );
  }
}
