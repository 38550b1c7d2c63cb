import {translate} from '@docusaurus/Translate';
import {formatMoney, formatQuantity} from '../../examples/stock/decimal.ts';
import type {Remark} from '../../examples/stock/step.ts';

type Figures = Record<'quantity' | 'amount', string>;

const REMARKS: Record<Remark['code'], (figures: Figures) => string> = {
  'beyond-stock': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.beyondStock',
        message:
          'Stock is short by {quantity}. That much leaves at the last known cost, and is revalued when goods arrive.',
      },
      figures,
    ),
  revalued: (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.revalued',
        message:
          '{amount} corrects the cost of what left while stock was short, in the account that it left to.',
      },
      figures,
    ),
  rounded: (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.rounded',
        message:
          '{amount} is a rounding adjustment, which keeps the value in step with the quantity.',
      },
      figures,
    ),
  'never-delivered': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.neverDelivered',
        message:
          'This is {quantity} more than customers hold. The excess comes in at the average cost.',
      },
      figures,
    ),
  'price-difference': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.priceDifference',
        message:
          'Valued at the average cost, not at the price paid: a price difference of {amount}.',
      },
      figures,
    ),
  expensed: (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.expensed',
        message:
          '{amount} goes to expenses: only units of the latest receipt that are still in stock take their share.',
      },
      figures,
    ),
  'two-decimals': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.twoDecimals',
        message: 'Odoo keeps two decimals by default, so it rounds {quantity}.',
      },
      figures,
    ),
  'unit-price-rounded': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.unitPriceRounded',
        message: 'Odoo rounds the unit price to two decimals, which makes the total {amount}.',
      },
      figures,
    ),
  'left-over': (figures) =>
    translate(
      {id: 'odooDocs.avco.remark.leftOver', message: 'A value of {amount} remains with no stock.'},
      figures,
    ),
  'revaluation-expensed': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.revaluationExpensed',
        message:
          '{amount} passes from Stock Output to Expenses, because the entry that it corrects is already reconciled.',
      },
      figures,
    ),
  'return-expensed': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.returnExpensed',
        message:
          'The goods leave at their cost in stock, not at the cost at which they came in. The difference of {amount} goes to Expenses.',
      },
      figures,
    ),
  'return-unmatched': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.returnUnmatched',
        message:
          'The goods leave at their cost in stock, not at the cost at which they came in. The difference of {amount} stays in Stock Input.',
      },
      figures,
    ),
  'bill-revalued': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.billRevalued',
        message:
          'The bill differs from its receipt, so the units still in stock are revalued by {amount}.',
      },
      figures,
    ),
  'bill-expensed': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.billExpensed',
        message: '{amount} goes to Expenses: the difference in price on the units that have left.',
      },
      figures,
    ),
  'off-standard': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.offStandard',
        message: 'The price is not the standard price, so {amount} goes to Price Difference.',
      },
      figures,
    ),
  'refund-off-standard': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.refundOffStandard',
        message:
          'Odoo posts {amount} to Price Difference, as it would for a bill, so Stock Input is not cleared.',
      },
      figures,
    ),
  'no-order': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.noOrder',
        message:
          'No purchase order is waiting for this document, so its {amount} stays in Stock Input.',
      },
      figures,
    ),
  'landed-refused': (figures) =>
    translate(
      {
        id: 'odooDocs.avco.remark.landedRefused',
        message: 'Odoo refuses this landed cost of {amount}: only FIFO and AVCO take one.',
      },
      figures,
    ),
};

export const describeRemark = ({code, figure}: Remark): string =>
  REMARKS[code]({quantity: formatQuantity(figure), amount: formatMoney(figure)});
