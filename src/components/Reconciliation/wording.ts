import {translate} from '@docusaurus/Translate';
import type {Paper, Scenario} from '../../examples/bookkeeping/reconciliation.ts';

export const SCENARIO_LABELS: Record<Scenario, string> = {
  instalments: translate({id: 'odooDocs.books.scenario.instalments', message: 'Two instalments'}),
  check: translate({id: 'odooDocs.books.scenario.check', message: 'A check'}),
  transfer: translate({id: 'odooDocs.books.scenario.transfer', message: 'A bank transfer'}),
};

export const PAPER_LABELS: Record<Paper, string> = {
  invoice: translate({id: 'odooDocs.books.paper.invoice', message: 'Invoice 1'}),
  'second-invoice': translate({id: 'odooDocs.books.paper.secondInvoice', message: 'Invoice 2'}),
  payment: translate({id: 'odooDocs.books.paper.payment', message: 'Payment 1'}),
  'second-payment': translate({id: 'odooDocs.books.paper.secondPayment', message: 'Payment 2'}),
  check: translate({id: 'odooDocs.books.paper.check', message: 'Check'}),
  statement: translate({id: 'odooDocs.books.paper.statement', message: 'Bank statement'}),
};

const INVOICED = translate({
  id: 'odooDocs.books.step.invoiced',
  message: 'An invoice of 480 is posted. The customer owes all of it.',
});

/** A sentence for each event of each scenario. */
export const STORIES: Record<Scenario, string[]> = {
  instalments: [
    INVOICED,
    translate({
      id: 'odooDocs.books.step.instalments2',
      message:
        'The customer pays 300. The account’s balance is right, but nothing says yet which invoice this pays.',
    }),
    translate({
      id: 'odooDocs.books.step.instalments3',
      message:
        'The two are matched. The payment is used up, and the invoice is partly paid, with 180 open.',
    }),
    translate({
      id: 'odooDocs.books.step.instalments4',
      message: 'A second payment of 180 comes in.',
    }),
    translate({
      id: 'odooDocs.books.step.instalments5',
      message: 'It is matched with the rest of the invoice, which is now paid.',
    }),
    translate({
      id: 'odooDocs.books.step.instalments6',
      message:
        'A new invoice of 95 is posted. It is the only open item, so it is all that a reminder would list.',
    }),
  ],
  check: [
    INVOICED,
    translate({
      id: 'odooDocs.books.step.check2',
      message:
        'The customer’s check is registered as a payment. It waits in Outstanding Receipts, not in the bank.',
    }),
    translate({
      id: 'odooDocs.books.step.check3',
      message: 'The payment is matched with the invoice. The customer owes nothing more.',
    }),
    translate({
      id: 'odooDocs.books.step.check4',
      message: 'The check appears on the bank statement, which makes a second entry.',
    }),
    translate({
      id: 'odooDocs.books.step.check5',
      message:
        'That entry is matched with the payment. Nothing is outstanding, and the books agree with the bank.',
    }),
  ],
  transfer: [
    INVOICED,
    translate({
      id: 'odooDocs.books.step.transfer2',
      message:
        'No payment is registered. The money simply appears on the bank statement, which makes the only other entry.',
    }),
    translate({
      id: 'odooDocs.books.step.transfer3',
      message: 'The statement’s line is matched with the invoice, which is now paid.',
    }),
  ],
};
