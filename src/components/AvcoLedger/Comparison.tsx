import {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import {formatBalance, formatChange, formatMoney} from '../../examples/stock/decimal.ts';
import {balance} from '../../examples/stock/journal.ts';
import {METHODS, type Method} from '../../examples/stock/ledger.ts';
import type {Move, Step} from '../../examples/stock/step.ts';
import shared from '../example/styles.module.css';
import {Cell, Table} from '../example/Table.tsx';
import styles from './styles.module.css';
import {ACCOUNT_LABELS, KIND_LABELS, METHOD_LABELS, MOVE_LABEL} from './wording.ts';

/** Where the cost of what is no longer in stock has gone. */
const ACCOUNTS = ['stock-output', 'price-difference', 'expenses'] as const;

function valueAfter({before, after}: Step) {
  const change = after.value.minus(before.value);
  return (
    <>
      {formatMoney(after.value)} {!change.eq(0) && <small>{formatChange(change)}</small>}
    </>
  );
}

interface ComparisonProps {
  moves: Move[];
  stepsBy: (method: Method) => Step[];
}

/** The inventory value after each move by the three methods, and the balances that they end with. */
export function Comparison({moves, stepsBy}: ComparisonProps) {
  const title = translate({
    id: 'odooDocs.avco.comparison',
    message: 'Inventory value by each method',
  });
  const columns = METHODS.map((method) => ({
    label: METHOD_LABELS[method],
    isNumeric: true,
    steps: stepsBy(method),
  }));
  const cells = (position: number, show: (step: Step) => ReactNode) =>
    columns.map((column) => {
      const step = column.steps.at(position);
      return (
        <Cell key={column.label} column={column}>
          {step && show(step)}
        </Cell>
      );
    });

  return (
    <>
      <strong className={shared.subtitle}>{title}</strong>
      <Table
        isSlim
        label={title}
        className={styles.comparison}
        columns={[{label: MOVE_LABEL}, ...columns]}
      >
        <tbody>
          {moves.map(({kind}, position) => (
            <tr key={position} data-row>
              <th scope="row">
                <b className={shared.hint}>{position + 1}</b> {KIND_LABELS[kind]}
              </th>
              {cells(position, valueAfter)}
            </tr>
          ))}
        </tbody>
        <tbody>
          {ACCOUNTS.map((account) => (
            <tr key={account} data-row>
              <th scope="row">
                {translate(
                  {id: 'odooDocs.avco.balanceOf', message: 'Balance of {account}'},
                  {account: ACCOUNT_LABELS[account]},
                )}
              </th>
              {cells(-1, ({balances}) => formatBalance(balance(balances, account)))}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
