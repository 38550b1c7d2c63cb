import {translate} from '@docusaurus/Translate';
import type Big from 'big.js';
import {formatQuantity} from '../../examples/stock/decimal.ts';
import type {Removal, Strategy} from '../../examples/stock/removal.ts';
import {Notice} from '../example/controls.tsx';
import {Cell, Table} from '../example/Table.tsx';
import styles from './styles.module.css';
import {FIELD_LABELS, REASONS} from './wording.ts';

const COLUMNS = {
  lot: {label: FIELD_LABELS.name},
  why: {label: translate({id: 'odooDocs.removal.why', message: 'Why'})},
  taken: {label: translate({id: 'odooDocs.removal.taken', message: 'Taken'})},
  left: {label: translate({id: 'odooDocs.removal.left', message: 'Left'}), isNumeric: true},
};

/** The lots in the order in which the strategy turns to them, and what it takes from each. */
export function Picks({strategy, removal}: {strategy: Strategy; removal: Removal}) {
  const lots = removal.picks.map(({lot}) => lot);
  const largest = Math.max(...lots.map(({quantity}) => quantity.toNumber()));
  const percent = (part: Big, whole: Big | number) =>
    `${((100 * Number(part)) / Number(whole)).toFixed(1)}%`;

  return (
    <Table
      label={translate({id: 'odooDocs.removal.picks', message: 'Picking order'})}
      className={styles.picks}
      columns={Object.values(COLUMNS)}
    >
      <tbody>
        {removal.picks.map(({lot, taken, left}, index) => (
          <tr key={index} data-row data-taken={taken.gt(0)}>
            <th scope="row">
              <span className={styles.rank}>{index + 1}</span> {lot.name}
            </th>
            <Cell column={COLUMNS.why}>{REASONS[strategy](lot, lots)}</Cell>
            <Cell column={COLUMNS.taken}>
              <span className={styles.taken}>
                <b>{formatQuantity(taken)}</b>
                <span className={styles.gauge}>
                  <span style={{width: percent(lot.quantity, largest)}}>
                    <span style={{width: percent(taken, lot.quantity)}} />
                  </span>
                </span>
              </span>
            </Cell>
            <Cell column={COLUMNS.left}>{formatQuantity(left)}</Cell>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function Verdict({removal: {picks, shortage}, demand}: {removal: Removal; demand: Big}) {
  const sources = picks
    .filter(({taken}) => taken.gt(0))
    .map(({lot, taken}) =>
      translate(
        {id: 'odooDocs.removal.source', message: '{quantity} from {lot}'},
        {quantity: formatQuantity(taken), lot: lot.name},
      ),
    );
  const figures = {
    demand: formatQuantity(demand),
    shortage: formatQuantity(shortage),
    stock: formatQuantity(demand.minus(shortage)),
    sources: sources.join(', '),
  };
  return shortage.gt(0) ? (
    <Notice tone="warning">
      {translate(
        {
          id: 'odooDocs.removal.shortage',
          message: 'Short by {shortage}: the stock covers only {stock} of the {demand} demanded.',
        },
        figures,
      )}
    </Notice>
  ) : (
    <Notice tone="success">
      {translate(
        {id: 'odooDocs.removal.covered', message: 'A demand of {demand} takes {sources}.'},
        figures,
      )}
    </Notice>
  );
}
