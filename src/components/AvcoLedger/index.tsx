import {translate} from '@docusaurus/Translate';
import {useRef} from 'react';
import {formatMoney, formatQuantity} from '../../examples/stock/decimal.ts';
import {runLedger} from '../../examples/stock/ledger.ts';
import {MAX_MOVES} from '../../examples/stock/limits.ts';
import {Button} from '../example/controls.tsx';
import {Frame} from '../example/Frame.tsx';
import {swapped, unusedId} from '../example/rows.ts';
import shared from '../example/styles.module.css';
import {Table} from '../example/Table.tsx';
import {useExample} from '../example/useExample.ts';
import {Chart} from './Chart.tsx';
import {ACCOUNT_COLUMNS, STOCK_COLUMNS, WRONG_COLUMNS, type Result} from './columns.ts';
import {LEDGER_LINK, NEW_MOVE, stateOf, usableMoves, type Draft} from './drafts.ts';
import {MoveRows} from './MoveRows.tsx';
import type {AvcoLedgerProps} from '../../examples/props/avco-ledger.ts';
import styles from './styles.module.css';
import {Summary} from './Summary.tsx';
import {FIGURE_LABELS} from './wording.ts';

function resultsOf(drafts: Draft[]): Result[] {
  const moves = usableMoves(drafts);
  const wrong = runLedger(moves, 'purchase-price');
  return runLedger(moves).map((right, index) => ({right, wrong: wrong[index] ?? right}));
}

/** Stock moves that the reader can change, valued at average cost. */
export default function AvcoLedger(props: AvcoLedgerProps) {
  const [state, setState, sharing] = useExample(LEDGER_LINK, stateOf(props));
  const {drafts, showWrongMethod} = state;
  const setDrafts = (next: Draft[]) => setState({...state, drafts: next});
  const addButton = useRef<HTMLButtonElement>(null);

  const title = translate({id: 'odooDocs.avco.title', message: 'Average cost ledger'});
  const showAccounts = props.accounting === 'anglo-saxon';
  const results = resultsOf(drafts);
  const columns = [
    ...STOCK_COLUMNS,
    ...(showWrongMethod ? WRONG_COLUMNS : []),
    ...(showAccounts ? ACCOUNT_COLUMNS : []),
  ];

  return (
    <Frame title={title} sharing={sharing}>
      <Table
        label={title}
        className={styles.ledger}
        columns={[{label: translate({id: 'odooDocs.avco.move', message: 'Move'})}, ...columns]}
      >
        {drafts.map((draft, index) => (
          <MoveRows
            key={draft.id}
            draft={draft}
            number={index + 1}
            isLast={index === drafts.length - 1}
            result={results[index]}
            columns={columns}
            showJournal={showAccounts}
            onChange={(changed) => setDrafts(drafts.with(index, changed))}
            onShift={(by) => setDrafts(swapped(drafts, index, index + by))}
            onRemove={() => {
              setDrafts(drafts.toSpliced(index, 1));
              addButton.current?.focus({preventScroll: true});
            }}
          />
        ))}
      </Table>

      <div className={shared.toolbar}>
        <Button
          ref={addButton}
          icon="add"
          unavailable={drafts.length >= MAX_MOVES}
          onClick={() => setDrafts([...drafts, {...NEW_MOVE, id: unusedId(drafts)}])}
        >
          {translate({id: 'odooDocs.avco.add', message: 'Add a move'})}
        </Button>
        <label className={styles.switch}>
          <input
            type="checkbox"
            role="switch"
            checked={showWrongMethod}
            onChange={(event) => setState({...state, showWrongMethod: event.target.checked})}
          />
          {translate({
            id: 'odooDocs.avco.showWrongMethod',
            message: 'Show the wrong method: returns at purchase price',
          })}
        </label>
      </div>

      <Summary last={results[drafts.length - 1]} showWrongMethod={showWrongMethod} />
      {results.length > 0 && (
        <div className={styles.charts}>
          <Chart
            title={FIGURE_LABELS.quantity}
            shape="bars"
            figures={results.map(({right}) => right.after.quantity)}
            format={formatQuantity}
          />
          <Chart
            title={FIGURE_LABELS.average}
            shape="line"
            figures={results.map(({right}) => right.after.average)}
            wrongFigures={showWrongMethod ? results.map(({wrong}) => wrong.after.average) : []}
            format={formatMoney}
          />
        </div>
      )}
    </Frame>
  );
}
