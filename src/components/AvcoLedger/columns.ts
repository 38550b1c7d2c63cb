import {translate} from '@docusaurus/Translate';
import {formatBalance, formatMoney, formatQuantity} from '../../examples/stock/decimal.ts';
import {balance, type Account} from '../../examples/stock/journal.ts';
import type {Step} from '../../examples/stock/step.ts';
import type {Column} from '../example/Table.tsx';
import styles from './styles.module.css';
import {ACCOUNT_LABELS, FIGURE_LABELS} from './wording.ts';

/** One move, valued by both methods. */
export interface Result {
  right: Step;
  wrong: Step;
}

export interface FigureColumn extends Column {
  figure: (result: Result) => string;
  /** Whether the figure stands out. */
  isMarked?: (result: Result) => boolean;
}

const numeric = (columns: FigureColumn[]) => columns.map((each) => ({...each, isNumeric: true}));

export const STOCK_COLUMNS = numeric([
  {label: FIGURE_LABELS.value, figure: ({right}) => formatMoney(right.after.value)},
  {label: FIGURE_LABELS.quantity, figure: ({right}) => formatQuantity(right.after.quantity)},
  {
    label: FIGURE_LABELS.average,
    figure: ({right}) => formatMoney(right.after.average),
    isMarked: ({right}) => formatMoney(right.after.average) !== formatMoney(right.before.average),
  },
]);

export const accountColumns = (accounts: Account[]) =>
  numeric(
    accounts.map((account) => ({
      label: ACCOUNT_LABELS[account],
      figure: ({right}) => formatBalance(balance(right.balances, account)),
    })),
  );

const wrongColumn = (label: string, key: 'value' | 'average'): FigureColumn => ({
  label,
  className: styles.wrong,
  figure: ({wrong}) => formatMoney(wrong.after[key]),
  isMarked: ({right, wrong}) => formatMoney(right.after[key]) !== formatMoney(wrong.after[key]),
});

export const WRONG_COLUMNS = numeric([
  wrongColumn(translate({id: 'odooDocs.avco.wrongValue', message: 'Wrong value'}), 'value'),
  wrongColumn(translate({id: 'odooDocs.avco.wrongAverage', message: 'Wrong average'}), 'average'),
]);
