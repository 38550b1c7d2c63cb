import {translate} from '@docusaurus/Translate';
import {
  EVENTS,
  isReconcilable,
  itemsAfter,
  SCENARIOS,
  type PostedItem,
  type Scenario,
} from '../../examples/bookkeeping/reconciliation.ts';
import type {ReconciliationProps} from '../../examples/props/bookkeeping.ts';
import {formatMoney} from '../../examples/stock/decimal.ts';
import {DebitAndCredit, TotalRow} from '../bookkeeping/cells.tsx';
import styles from '../bookkeeping/styles.module.css';
import {ACCOUNT_LABELS, COLUMNS} from '../bookkeeping/wording.ts';
import {Button, Choices} from '../example/controls.tsx';
import {Frame} from '../example/Frame.tsx';
import type {LinkFormat} from '../example/link.ts';
import shared from '../example/styles.module.css';
import {Cell, Table} from '../example/Table.tsx';
import {useExample} from '../example/useExample.ts';
import {PAPER_LABELS, SCENARIO_LABELS, STORIES} from './wording.ts';

const STEP_LINK: LinkFormat<{scenario: Scenario; step: number}> = {
  name: 'reconciliation',
  write: ({scenario, step}) => [scenario, String(step)],
  read([name, number, ...others]) {
    const scenario = SCENARIOS.find((each) => each === name);
    const step = Number(number);
    return scenario && step - 1 in EVENTS[scenario] && others.length === 0
      ? {scenario, step}
      : undefined;
  },
};

const OPEN = {
  label: translate({id: 'odooDocs.books.column.open', message: 'Still open'}),
  isNumeric: true,
};

function whatIsOpen(item: PostedItem): string {
  if (!isReconcilable(item)) return '';
  return item.residual.eq(0)
    ? translate({id: 'odooDocs.books.matched', message: 'Matched'})
    : formatMoney(item.residual);
}

/** An invoice and its payment, posted and matched one step at a time. */
export default function Reconciliation({scenario: original = 'instalments'}: ReconciliationProps) {
  const [{scenario, step}, setState, sharing] = useExample(STEP_LINK, {
    scenario: original,
    step: 1,
  });
  const steps = EVENTS[scenario].length;
  const items = itemsAfter(EVENTS[scenario].slice(0, step));
  const title = translate({id: 'odooDocs.books.reconciliationTitle', message: 'Reconciliation'});

  return (
    <Frame title={title} sharing={sharing}>
      <div className={shared.section}>
        <Choices
          label={translate({id: 'odooDocs.books.scenario', message: 'How the customer pays'})}
          options={SCENARIO_LABELS}
          value={scenario}
          onChoose={(chosen) => setState({scenario: chosen, step: 1})}
        />
        <div className={styles.buttons}>
          <Button
            icon="back"
            unavailable={step === 1}
            onClick={() => setState({scenario, step: step - 1})}
          >
            {translate({id: 'odooDocs.books.back', message: 'Back'})}
          </Button>
          <Button
            icon="forward"
            unavailable={step === steps}
            onClick={() => setState({scenario, step: step + 1})}
          >
            {translate({id: 'odooDocs.books.next', message: 'Next step'})}
          </Button>
        </div>
        <div role="status">
          <b>
            {translate(
              {id: 'odooDocs.books.step', message: 'Step {step} of {steps}.'},
              {step, steps},
            )}
          </b>{' '}
          {STORIES[scenario][step - 1]}
        </div>
      </div>
      <Table
        isSlim
        label={title}
        className={styles.books}
        columns={[COLUMNS.account, COLUMNS.debit, COLUMNS.credit, OPEN]}
      >
        <tbody>
          {items.map((item, index) => (
            <tr
              key={index}
              data-idle={!isReconcilable(item) || item.residual.eq(0)}
              data-marked={item.isFresh}
            >
              <th scope="row">
                {ACCOUNT_LABELS[item.account]} <small>{PAPER_LABELS[item.paper]}</small>
              </th>
              <DebitAndCredit lines={[item]} />
              <Cell column={OPEN}>{whatIsOpen(item)}</Cell>
            </tr>
          ))}
          <TotalRow lines={items}>
            <td />
          </TotalRow>
        </tbody>
      </Table>
    </Frame>
  );
}
