import {translate} from '@docusaurus/Translate';
import {formatMoney} from '../../examples/stock/decimal.ts';
import {formulaOf} from '../../examples/stock/formula.ts';
import type {JournalLine} from '../../examples/stock/journal.ts';
import type {Step} from '../../examples/stock/step.ts';
import {describeRemark} from './remarks.ts';
import styles from './styles.module.css';
import {ACCOUNT_LABELS, FIGURE_LABELS} from './wording.ts';

function JournalEntry({lines}: {lines: JournalLine[]}) {
  const debit = translate({id: 'odooDocs.avco.debit', message: 'Debit'});
  const credit = translate({id: 'odooDocs.avco.credit', message: 'Credit'});
  return (
    <ul
      className={styles.journal}
      aria-label={translate({id: 'odooDocs.avco.journalEntry', message: 'Journal entry'})}
    >
      {lines.map(({account, amount}) => (
        <li key={account} data-side={amount.gt(0) ? 'debit' : 'credit'}>
          <b>{amount.gt(0) ? debit : credit}</b> {ACCOUNT_LABELS[account]}{' '}
          {formatMoney(amount.abs())}
        </li>
      ))}
    </ul>
  );
}

export interface Detail {
  showJournal: boolean;
  /** Whether the average is what values the goods that leave. */
  isAveraged: boolean;
}

/** How a move's figures come about. */
export function Working({step, showJournal, isAveraged}: Detail & {step: Step}) {
  const formula = formulaOf(step, isAveraged);
  return (
    <>
      {formula ? (
        <div>
          {FIGURE_LABELS[formula.gives]} <span className={styles.formula}>= {formula.text}</span>
        </div>
      ) : (
        <div>{translate({id: 'odooDocs.avco.noMovement', message: 'Stock does not change.'})}</div>
      )}
      {step.remarks.map((remark, index) => (
        <div key={index}>{describeRemark(remark)}</div>
      ))}
      {showJournal && step.journal.length > 0 && <JournalEntry lines={step.journal} />}
    </>
  );
}
