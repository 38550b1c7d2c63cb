import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {useRef} from 'react';
import {formatMoney, formatQuantity, parseDecimal} from '../../examples/stock/decimal.ts';
import {runLedger, type Costing} from '../../examples/stock/ledger.ts';
import {MAX_MOVES} from '../../examples/stock/limits.ts';
import {Button} from '../example/controls.tsx';
import {Frame} from '../example/Frame.tsx';
import {swapped, unusedId} from '../example/rows.ts';
import shared from '../example/styles.module.css';
import {Table} from '../example/Table.tsx';
import {useExample} from '../example/useExample.ts';
import {Chart} from './Chart.tsx';
import {accountColumns, STOCK_COLUMNS, WRONG_COLUMNS} from './columns.ts';
import {Comparison} from './Comparison.tsx';
import {
  LEDGER_LINK,
  NEW_MOVE,
  standardPriceOf,
  stateOf,
  usableMoves,
  type Draft,
} from './drafts.ts';
import {Layers} from './Layers.tsx';
import {MoveRows} from './MoveRows.tsx';
import {Partings} from './Partings.tsx';
import type {AvcoLedgerProps} from '../../examples/props/avco-ledger.ts';
import {Settings} from './Settings.tsx';
import styles from './styles.module.css';
import {Summary} from './Summary.tsx';
import {FIGURE_LABELS, MOVE_LABEL, TITLES} from './wording.ts';

/** Stock moves that the reader can change, valued by each costing method. */
export default function AvcoLedger(props: AvcoLedgerProps) {
  const [state, setState, sharing] = useExample(LEDGER_LINK, stateOf(props));
  const {drafts, follow, method, compare} = state;
  const setDrafts = (next: Draft[]) => setState({...state, drafts: next});
  const addButton = useRef<HTMLButtonElement>(null);

  const standardPrice = parseDecimal(standardPriceOf(state));
  const moves = method === 'standard' && !standardPrice ? [] : usableMoves(drafts);
  const run = (changes: Costing) => runLedger(moves, {follow, method, standardPrice, ...changes});
  const {steps, layers} = run({});
  const isAveraged = method === 'avco';
  const showWrongMethod = isAveraged && state.showWrongMethod;
  const wrong = showWrongMethod ? run({returns: 'purchase-price'}).steps : [];
  const results = steps.map((right, index) => ({right, wrong: wrong[index] ?? right}));

  const title = TITLES[method];
  const showJournal = props.accounting === 'anglo-saxon';
  // The guide's story needs no such column, and beside the wrong method there is no room for it.
  const hasExpenses = !isAveraged || (follow === 'odoo' && !showWrongMethod);
  const columns = [
    ...STOCK_COLUMNS,
    ...(showWrongMethod ? WRONG_COLUMNS : []),
    ...(showJournal ? accountColumns(['stock-input', 'price-difference']) : []),
    ...(showJournal && hasExpenses ? accountColumns(['expenses']) : []),
  ];

  return (
    <Frame title={title} sharing={sharing}>
      <Settings state={state} onChange={setState} />
      <Table label={title} className={styles.ledger} columns={[{label: MOVE_LABEL}, ...columns]}>
        {drafts.map((draft, index) => (
          <MoveRows
            key={draft.id}
            draft={draft}
            number={index + 1}
            isLast={index === drafts.length - 1}
            result={results[index]}
            columns={columns}
            detail={{showJournal, isAveraged}}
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
        {isAveraged && (
          <label className={clsx(shared.tick, styles.switch)}>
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
        )}
        <label className={shared.tick}>
          <input
            type="checkbox"
            checked={compare}
            onChange={(event) => setState({...state, compare: event.target.checked})}
          />
          {translate({id: 'odooDocs.avco.compare', message: 'Compare the three methods'})}
        </label>
      </div>

      <Summary last={results[drafts.length - 1]} showWrongMethod={showWrongMethod} />
      {isAveraged && steps.length > 0 && (
        <Partings odoo={run({follow: 'odoo'}).steps} guide={run({follow: 'guide'}).steps} />
      )}
      {!isAveraged && layers.length > 0 && <Layers layers={layers} moves={moves} />}
      {compare && standardPrice && steps.length > 0 && (
        <Comparison moves={moves} stepsBy={(each) => run({method: each}).steps} />
      )}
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
