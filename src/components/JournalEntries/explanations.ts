import {translate} from '@docusaurus/Translate';
import type {Operation} from '../../examples/bookkeeping/operations.ts';

export const EXPLANATIONS: Record<Operation, string> = {
  capital: translate({
    id: 'odooDocs.books.explanation.capital',
    message:
      'The owner pays 12,000 into the shop’s account. The shop has not earned it, so it is equity and not revenue.',
  }),
  loan: translate({
    id: 'odooDocs.books.explanation.loan',
    message:
      'The bank lends 5,000 for five years. The shop has more money and owes as much more, so it is no richer.',
  }),
  van: translate({
    id: 'odooDocs.books.explanation.van',
    message:
      'A van is bought for 9,000 from the bank account. It will serve for years, so one asset replaces another and there is no expense yet.',
  }),
  receipt: translate({
    id: 'odooDocs.books.explanation.receipt',
    message:
      'Ten bicycles arrive, at 300 each. The stock grows at once, and an interim account waits for the bill.',
  }),
  bill: translate({
    id: 'odooDocs.books.explanation.bill',
    message:
      'The vendor bills 3,000 plus 15% tax. That clears the interim account. The tax can be reclaimed, so it is an asset.',
  }),
  'vendor-payment': translate({
    id: 'odooDocs.books.explanation.vendorPayment',
    message:
      'The bank statement shows 3,450 paid to the vendor. Paying a debt is not an expense: the money and the debt go together.',
  }),
  delivery: translate({
    id: 'odooDocs.books.explanation.delivery',
    message:
      'Eight bicycles leave the stock, at the 300 that each one cost. An interim account holds that cost until they are invoiced.',
  }),
  invoice: translate({
    id: 'odooDocs.books.explanation.invoice',
    message:
      'The eight bicycles are invoiced at 500 each plus 15% tax, which is owed to the state. Their cost becomes an expense in the same entry.',
  }),
  'credit-note': translate({
    id: 'odooDocs.books.explanation.creditNote',
    message:
      'A frame was scratched, so the customer gets 200 off, and the tax on it. No goods come back, so the stock does not change.',
  }),
  'customer-payment': translate({
    id: 'odooDocs.books.explanation.customerPayment',
    message:
      'The customer hands over a check for 2,500, and owes that much less. The money is outstanding until the bank confirms it.',
  }),
  statement: translate({
    id: 'odooDocs.books.explanation.statement',
    message:
      'The check appears on the bank statement and is matched with the payment. Only now does the bank account grow.',
  }),
  rent: translate({
    id: 'odooDocs.books.explanation.rent',
    message:
      'The month’s rent of 700 leaves the bank. Nothing lasting was bought, so it is an expense.',
  }),
  depreciation: translate({
    id: 'odooDocs.books.explanation.depreciation',
    message:
      'The van should last 60 months, so each month bears 150 of its price. This is an expense, although no money moves.',
  }),
};
