import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {linesOf, OPERATIONS} from '../../examples/bookkeeping/operations.ts';
import {
  accountsIn,
  BALANCE_SHEET,
  partsOf,
  PROFIT_AND_LOSS,
  type Term,
} from '../../examples/bookkeeping/statements.ts';
import {Statements} from '../bookkeeping/Statements.tsx';
import styles from '../bookkeeping/styles.module.css';
import {ACCOUNT_LABELS, TERM_LABELS} from '../bookkeeping/wording.ts';
import {Frame} from '../example/Frame.tsx';
import {choiceLink} from '../example/link.ts';
import shared from '../example/styles.module.css';
import {useExample} from '../example/useExample.ts';
import {DEFINITIONS} from './definitions.ts';

const TERM_LINK = choiceLink('term', [...BALANCE_SHEET, ...PROFIT_AND_LOSS]);

function makeUp(term: Term): string {
  const parts = partsOf(term).map((part) => TERM_LABELS[part]);
  const accounts = accountsIn(term).map((account) => ACCOUNT_LABELS[account]);
  return parts.length > 0
    ? translate(
        {id: 'odooDocs.books.madeOf', message: 'Worked out from: {names}'},
        {names: parts.join(', ')},
      )
    : translate(
        {id: 'odooDocs.books.accounts', message: 'Accounts: {names}'},
        {names: accounts.join(', ')},
      );
}

/** The two statements of a shop's first month, in which each term can be chosen and explained. */
export default function FinancialStatements() {
  const [chosen, choose, sharing] = useExample(TERM_LINK, 'net-profit');
  return (
    <Frame
      title={translate({id: 'odooDocs.books.statementsTitle', message: 'The two statements'})}
      sharing={sharing}
    >
      <div className={clsx(shared.section, shared.hint)}>
        {translate({
          id: 'odooDocs.books.statementsHint',
          message:
            'A bicycle shop after its first month. Choose a term to see what it means and where it lives.',
        })}
      </div>
      <div>
        <Statements
          lines={linesOf(OPERATIONS)}
          isMarked={(term) => term === chosen}
          nameOf={(term) => (
            <button
              type="button"
              className={styles.term}
              aria-pressed={term === chosen}
              onClick={() => choose(term)}
            >
              {TERM_LABELS[term]}
            </button>
          )}
        />
        <div role="status" className={clsx(shared.section, styles.definition)}>
          <div>
            <b>{TERM_LABELS[chosen]}</b>
            <div>{DEFINITIONS[chosen]}</div>
            <div className={shared.hint}>{makeUp(chosen)}</div>
          </div>
        </div>
      </div>
    </Frame>
  );
}
