import {translate} from '@docusaurus/Translate';
import {useState} from 'react';
import {ACCOUNT_NAMES, type Line} from '../../examples/bookkeeping/accounts.ts';
import {
  completed,
  linesOf,
  OPERATIONS,
  toggled,
  type Operation,
} from '../../examples/bookkeeping/operations.ts';
import {amountOf, totalsOf} from '../../examples/bookkeeping/statements.ts';
import type {ChartOfAccountsProps} from '../../examples/props/bookkeeping.ts';
import {formatMoney} from '../../examples/stock/decimal.ts';
import {AccountName, DebitAndCredit, TotalRow} from '../bookkeeping/cells.tsx';
import {Statements} from '../bookkeeping/Statements.tsx';
import styles from '../bookkeeping/styles.module.css';
import {COLUMNS, OPERATION_LABELS} from '../bookkeeping/wording.ts';
import {Frame} from '../example/Frame.tsx';
import type {LinkFormat} from '../example/link.ts';
import shared from '../example/styles.module.css';
import {Cell, Table} from '../example/Table.tsx';
import {useExample} from '../example/useExample.ts';

const CHART_LINK: LinkFormat<Operation[]> = {
  name: 'accounts',
  write: (ticked) => ticked,
  read(cells) {
    const ticked = OPERATIONS.filter((operation) => cells.includes(operation));
    return ticked.length === cells.length ? completed(ticked) : undefined;
  },
};

const Balance = ({lines}: {lines: Line[]}) => (
  <Cell column={COLUMNS.balance}>{formatMoney(totalsOf(lines).balance)}</Cell>
);

/** Operations to tick, with every account and the two statements following. */
export default function ChartOfAccounts({
  ticked: original = ['capital', 'bill', 'invoice'],
}: ChartOfAccountsProps) {
  const [ticked, setTicked, sharing] = useExample(CHART_LINK, completed(original));
  const [click, setClick] = useState<{before: Operation[]; after: Operation[]}>();
  const before = click?.after === ticked ? click.before : ticked;
  const changed = linesOf(
    OPERATIONS.filter((each) => ticked.includes(each) !== before.includes(each)),
  );
  const lines = linesOf(ticked);
  const title = translate({id: 'odooDocs.books.chartTitle', message: 'Chart of accounts'});

  function toggle(operation: Operation) {
    const after = toggled(ticked, operation);
    setClick({before: ticked, after});
    setTicked(after);
  }

  return (
    <Frame title={title} sharing={sharing}>
      <div className={shared.section}>
        <div className={shared.hint}>
          {translate({
            id: 'odooDocs.books.chartHint',
            message:
              'Tick what has happened in a bicycle shop. An operation also ticks those that must come before it.',
          })}
        </div>
        <div className={styles.operations}>
          {OPERATIONS.map((operation) => (
            <label key={operation} className={shared.tick}>
              <input
                type="checkbox"
                checked={ticked.includes(operation)}
                onChange={() => toggle(operation)}
              />
              {OPERATION_LABELS[operation]}
            </label>
          ))}
        </div>
        <b role="status">
          {translate(
            {
              id: 'odooDocs.books.equation',
              message: 'Assets {assets} = liabilities {liabilities} + equity {equity}',
            },
            {
              assets: formatMoney(amountOf('assets', lines)),
              liabilities: formatMoney(amountOf('liabilities', lines)),
              equity: formatMoney(amountOf('equity', lines)),
            },
          )}
        </b>
      </div>
      <Table
        isSlim
        label={title}
        className={styles.books}
        columns={[COLUMNS.account, COLUMNS.debit, COLUMNS.credit, COLUMNS.balance]}
      >
        <tbody>
          {ACCOUNT_NAMES.map((account) => {
            const isOwn = (line: Line) => line.account === account;
            return (
              <tr key={account} data-idle={!lines.some(isOwn)} data-marked={changed.some(isOwn)}>
                <th scope="row">
                  <AccountName account={account} />
                </th>
                <DebitAndCredit lines={lines.filter(isOwn)} />
                <Balance lines={lines.filter(isOwn)} />
              </tr>
            );
          })}
          <TotalRow lines={lines}>
            <Balance lines={lines} />
          </TotalRow>
        </tbody>
      </Table>
      <div className={styles.divided}>
        <Statements lines={lines} isMarked={(term) => !amountOf(term, changed).eq(0)} />
      </div>
    </Frame>
  );
}
