import {translate} from '@docusaurus/Translate';
import type Big from 'big.js';
import type {ReactNode} from 'react';
import {ACCOUNTS, type Account, type Line} from '../../examples/bookkeeping/accounts.ts';
import {totalsOf} from '../../examples/bookkeeping/statements.ts';
import {formatMoney} from '../../examples/stock/decimal.ts';
import {Cell} from '../example/Table.tsx';
import styles from './styles.module.css';
import {ACCOUNT_LABELS, COLUMNS} from './wording.ts';

export const AccountName = ({account}: {account: Account}) => (
  <>
    <span className={styles.code}>{ACCOUNTS[account].code}</span> {ACCOUNT_LABELS[account]}
  </>
);

const unlessZero = (amount: Big) => (amount.eq(0) ? '' : formatMoney(amount));

export function DebitAndCredit({lines}: {lines: Line[]}) {
  const {debit, credit} = totalsOf(lines);
  return (
    <>
      <Cell column={COLUMNS.debit}>{unlessZero(debit)}</Cell>
      <Cell column={COLUMNS.credit}>{unlessZero(credit)}</Cell>
    </>
  );
}

/** `children` are the cells of any further columns. */
export const TotalRow = ({lines, children}: {lines: Line[]; children?: ReactNode}) => (
  <tr data-total>
    <th scope="row">{translate({id: 'odooDocs.books.total', message: 'Total'})}</th>
    <DebitAndCredit lines={lines} />
    {children}
  </tr>
);
