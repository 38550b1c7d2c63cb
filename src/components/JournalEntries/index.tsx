import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {ACCOUNTS, type Line} from '../../examples/bookkeeping/accounts.ts';
import {linesOf, OPERATIONS} from '../../examples/bookkeeping/operations.ts';
import {amountOf, type Term} from '../../examples/bookkeeping/statements.ts';
import type {JournalEntriesProps} from '../../examples/props/bookkeeping.ts';
import {formatChange} from '../../examples/stock/decimal.ts';
import {AccountName, DebitAndCredit, TotalRow} from '../bookkeeping/cells.tsx';
import styles from '../bookkeeping/styles.module.css';
import {COLUMNS, OPERATION_LABELS, TERM_LABELS} from '../bookkeeping/wording.ts';
import {Choices} from '../example/controls.tsx';
import {Frame} from '../example/Frame.tsx';
import {choiceLink} from '../example/link.ts';
import shared from '../example/styles.module.css';
import {Table} from '../example/Table.tsx';
import {useExample} from '../example/useExample.ts';
import {EXPLANATIONS} from './explanations.ts';

const ENTRY_LINK = choiceLink('entry', OPERATIONS);

const effectOn = (term: Term, lines: Line[]) =>
  `${TERM_LABELS[term]} ${formatChange(amountOf(term, lines))}`;

/** The journal entry of a chosen operation, and why it is so. */
export default function JournalEntries({operation: original = 'invoice'}: JournalEntriesProps) {
  const [operation, choose, sharing] = useExample(ENTRY_LINK, original);
  const lines = linesOf([operation]);

  return (
    <Frame
      title={translate({id: 'odooDocs.books.entriesTitle', message: 'Journal entries'})}
      sharing={sharing}
    >
      <div className={shared.section}>
        <Choices
          label={translate({id: 'odooDocs.books.operation', message: 'Operation'})}
          options={OPERATION_LABELS}
          value={operation}
          onChoose={choose}
        />
        <div role="status">{EXPLANATIONS[operation]}</div>
      </div>
      <Table
        isSlim
        label={OPERATION_LABELS[operation]}
        className={styles.books}
        columns={[COLUMNS.account, COLUMNS.debit, COLUMNS.credit]}
      >
        <tbody>
          {lines.map((line) => (
            <tr key={line.account}>
              <th scope="row">
                <AccountName account={line.account} />{' '}
                <small>{effectOn(ACCOUNTS[line.account].heading, [line])}</small>
              </th>
              <DebitAndCredit lines={[line]} />
            </tr>
          ))}
          <TotalRow lines={lines} />
        </tbody>
      </Table>
      <div className={clsx(shared.toolbar, shared.hint)}>
        {(['assets', 'liabilities', 'equity', 'net-profit'] as const).map((term) => (
          <span key={term}>{effectOn(term, lines)}</span>
        ))}
      </div>
    </Frame>
  );
}
