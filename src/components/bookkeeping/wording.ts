import {translate} from '@docusaurus/Translate';
import type {Account} from '../../examples/bookkeeping/accounts.ts';
import type {Operation} from '../../examples/bookkeeping/operations.ts';
import type {Term} from '../../examples/bookkeeping/statements.ts';

/** As Odoo's generic chart of accounts names them. */
export const ACCOUNT_LABELS: Record<Account, string> = {
  bank: translate({id: 'odooDocs.books.account.bank', message: 'Bank'}),
  outstanding: translate({
    id: 'odooDocs.books.account.outstanding',
    message: 'Outstanding Receipts',
  }),
  stock: translate({id: 'odooDocs.books.account.stock', message: 'Stock Valuation'}),
  received: translate({id: 'odooDocs.books.account.received', message: 'Stock Interim (Received)'}),
  delivered: translate({
    id: 'odooDocs.books.account.delivered',
    message: 'Stock Interim (Delivered)',
  }),
  receivable: translate({id: 'odooDocs.books.account.receivable', message: 'Account Receivable'}),
  'tax-paid': translate({id: 'odooDocs.books.account.taxPaid', message: 'Tax Paid'}),
  equipment: translate({id: 'odooDocs.books.account.equipment', message: 'Fixed Asset'}),
  payable: translate({id: 'odooDocs.books.account.payable', message: 'Account Payable'}),
  'tax-received': translate({id: 'odooDocs.books.account.taxReceived', message: 'Tax Received'}),
  loan: translate({id: 'odooDocs.books.account.loan', message: 'Non-current Liabilities'}),
  capital: translate({id: 'odooDocs.books.account.capital', message: 'Capital'}),
  sales: translate({id: 'odooDocs.books.account.sales', message: 'Product Sales'}),
  'goods-sold': translate({id: 'odooDocs.books.account.goodsSold', message: 'Cost of Goods Sold'}),
  expenses: translate({id: 'odooDocs.books.account.expenses', message: 'Expenses'}),
  rent: translate({id: 'odooDocs.books.account.rent', message: 'Rent'}),
};

export const TERM_LABELS: Record<Term, string> = {
  'current-assets': translate({id: 'odooDocs.books.term.currentAssets', message: 'Current assets'}),
  'fixed-assets': translate({id: 'odooDocs.books.term.fixedAssets', message: 'Fixed assets'}),
  assets: translate({id: 'odooDocs.books.term.assets', message: 'Assets'}),
  'current-liabilities': translate({
    id: 'odooDocs.books.term.currentLiabilities',
    message: 'Current liabilities',
  }),
  'long-term-debt': translate({id: 'odooDocs.books.term.longTermDebt', message: 'Long-term debt'}),
  liabilities: translate({id: 'odooDocs.books.term.liabilities', message: 'Liabilities'}),
  capital: translate({id: 'odooDocs.books.term.capital', message: 'Capital'}),
  equity: translate({id: 'odooDocs.books.term.equity', message: 'Equity'}),
  financing: translate({id: 'odooDocs.books.term.financing', message: 'Liabilities + equity'}),
  revenue: translate({id: 'odooDocs.books.term.revenue', message: 'Revenue'}),
  'cost-of-sales': translate({
    id: 'odooDocs.books.term.costOfSales',
    message: 'Cost of goods sold',
  }),
  'gross-profit': translate({id: 'odooDocs.books.term.grossProfit', message: 'Gross profit'}),
  'operating-expenses': translate({
    id: 'odooDocs.books.term.operatingExpenses',
    message: 'Operating expenses',
  }),
  'net-profit': translate({id: 'odooDocs.books.term.netProfit', message: 'Net profit'}),
};

export const OPERATION_LABELS: Record<Operation, string> = {
  capital: translate({
    id: 'odooDocs.books.operation.capital',
    message: 'The owner pays in capital',
  }),
  loan: translate({id: 'odooDocs.books.operation.loan', message: 'The bank grants a loan'}),
  van: translate({id: 'odooDocs.books.operation.van', message: 'Buy a van'}),
  receipt: translate({id: 'odooDocs.books.operation.receipt', message: 'Receive 10 bicycles'}),
  bill: translate({id: 'odooDocs.books.operation.bill', message: 'Post the vendor’s bill'}),
  'vendor-payment': translate({
    id: 'odooDocs.books.operation.vendorPayment',
    message: 'Pay the vendor',
  }),
  delivery: translate({id: 'odooDocs.books.operation.delivery', message: 'Deliver 8 bicycles'}),
  invoice: translate({id: 'odooDocs.books.operation.invoice', message: 'Invoice the customer'}),
  'credit-note': translate({
    id: 'odooDocs.books.operation.creditNote',
    message: 'Give a credit note',
  }),
  'customer-payment': translate({
    id: 'odooDocs.books.operation.customerPayment',
    message: 'The customer pays a part',
  }),
  statement: translate({
    id: 'odooDocs.books.operation.statement',
    message: 'The payment reaches the bank',
  }),
  rent: translate({id: 'odooDocs.books.operation.rent', message: 'Pay the rent'}),
  depreciation: translate({
    id: 'odooDocs.books.operation.depreciation',
    message: 'Depreciate the van',
  }),
};

export const COLUMNS = {
  account: {label: translate({id: 'odooDocs.books.column.account', message: 'Account'})},
  debit: {label: translate({id: 'odooDocs.books.column.debit', message: 'Debit'}), isNumeric: true},
  credit: {
    label: translate({id: 'odooDocs.books.column.credit', message: 'Credit'}),
    isNumeric: true,
  },
  balance: {
    label: translate({id: 'odooDocs.books.column.balance', message: 'Balance'}),
    isNumeric: true,
  },
  amount: {
    label: translate({id: 'odooDocs.books.column.amount', message: 'Amount'}),
    isNumeric: true,
  },
};
