import {translate} from '@docusaurus/Translate';
import type {Term} from '../../examples/bookkeeping/statements.ts';

export const DEFINITIONS: Record<Term, string> = {
  'current-assets': translate({
    id: 'odooDocs.books.definition.currentAssets',
    message:
      'Money, and what will turn into money within a year: the stock, and what customers owe.',
  }),
  'fixed-assets': translate({
    id: 'odooDocs.books.definition.fixedAssets',
    message: 'What the shop keeps and works with for years, such as its van, less the wear so far.',
  }),
  assets: translate({
    id: 'odooDocs.books.definition.assets',
    message: 'Everything that the shop owns or is owed on one day.',
  }),
  'current-liabilities': translate({
    id: 'odooDocs.books.definition.currentLiabilities',
    message: 'What falls due within a year: vendors’ bills, and the tax collected for the state.',
  }),
  'long-term-debt': translate({
    id: 'odooDocs.books.definition.longTermDebt',
    message: 'What need not be repaid within a year, such as the bank’s loan.',
  }),
  liabilities: translate({
    id: 'odooDocs.books.definition.liabilities',
    message: 'Everything that the shop owes to others on that day.',
  }),
  capital: translate({
    id: 'odooDocs.books.definition.capital',
    message: 'What the owner has put in.',
  }),
  equity: translate({
    id: 'odooDocs.books.definition.equity',
    message:
      'What would be left for the owner once every debt was paid: the capital, and the profit kept in the business.',
  }),
  financing: translate({
    id: 'odooDocs.books.definition.financing',
    message: 'Where the assets came from: lenders or the owner. It always equals the assets.',
  }),
  revenue: translate({
    id: 'odooDocs.books.definition.revenue',
    message:
      'What was invoiced during the period, before tax and less credit notes, whether it has been paid or not.',
  }),
  'cost-of-sales': translate({
    id: 'odooDocs.books.definition.costOfSales',
    message:
      'What the shop paid for the bicycles that it sold. Those that are unsold are still an asset.',
  }),
  'gross-profit': translate({
    id: 'odooDocs.books.definition.grossProfit',
    message: 'Revenue less the cost of goods sold: what the trade itself earns.',
  }),
  'operating-expenses': translate({
    id: 'odooDocs.books.definition.operatingExpenses',
    message: 'The cost of staying open whatever is sold, such as rent, wages and wear.',
  }),
  'net-profit': translate({
    id: 'odooDocs.books.definition.netProfit',
    message:
      'Gross profit less operating expenses. It belongs to the owner, so it is on both statements.',
  }),
};
