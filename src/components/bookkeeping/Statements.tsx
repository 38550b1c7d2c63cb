import {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import type {Line} from '../../examples/bookkeeping/accounts.ts';
import {
  amountOf,
  BALANCE_SHEET,
  partsOf,
  PROFIT_AND_LOSS,
  type Term,
} from '../../examples/bookkeeping/statements.ts';
import {formatMoney} from '../../examples/stock/decimal.ts';
import {Cell, Table} from '../example/Table.tsx';
import styles from './styles.module.css';
import {COLUMNS, TERM_LABELS} from './wording.ts';

const STATEMENTS = [
  {
    label: translate({id: 'odooDocs.books.balanceSheet', message: 'Balance sheet'}),
    terms: BALANCE_SHEET,
  },
  {
    label: translate({id: 'odooDocs.books.profitAndLoss', message: 'Profit and loss'}),
    terms: PROFIT_AND_LOSS,
  },
];

interface StatementsProps {
  lines: Line[];
  isMarked: (term: Term) => boolean;
  nameOf?: (term: Term) => ReactNode;
}

/** The balance sheet and the profit and loss that some journal items add up to. */
export function Statements({
  lines,
  isMarked,
  nameOf = (term) => TERM_LABELS[term],
}: StatementsProps) {
  return (
    <div className={styles.statements}>
      {STATEMENTS.map(({label, terms}) => (
        <Table
          key={label}
          isSlim
          label={label}
          className={styles.books}
          columns={[{label}, COLUMNS.amount]}
        >
          <tbody>
            {terms.map((term) => (
              <tr
                key={term}
                data-total={partsOf(term).some((part) => terms.includes(part))}
                data-marked={isMarked(term)}
              >
                <th scope="row">{nameOf(term)}</th>
                <Cell column={COLUMNS.amount}>{formatMoney(amountOf(term, lines))}</Cell>
              </tr>
            ))}
          </tbody>
        </Table>
      ))}
    </div>
  );
}
