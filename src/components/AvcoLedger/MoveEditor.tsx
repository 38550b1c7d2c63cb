import {translate} from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import clsx from 'clsx';
import {NumberInput} from '../example/controls.tsx';
import shared from '../example/styles.module.css';
import {KIND_NAMES, KINDS, mistakeIn, type Draft, type Kind} from './drafts.ts';
import styles from './styles.module.css';
import {KIND_LABELS} from './wording.ts';

interface MoveEditorProps {
  draft: Draft;
  number: number;
  errorId: string;
  onChange: (draft: Draft) => void;
}

/** A move as a sentence whose words can be changed: "Receive 8 at 10". */
export function MoveEditor({draft, number, errorId, onChange}: MoveEditorProps) {
  const asked = KINDS[draft.kind];
  const mistake = mistakeIn(draft);
  // Whatever reads the static HTML as text should find the move, not a list of all moves.
  const kinds = useIsBrowser() ? KIND_NAMES : [draft.kind];
  const labels = {
    kind: translate({id: 'odooDocs.avco.kindOf', message: 'Kind of move {number}'}, {number}),
    quantity: translate(
      {id: 'odooDocs.avco.quantityOf', message: 'Quantity of move {number}'},
      {number},
    ),
    price: translate(
      {id: 'odooDocs.avco.priceOf', message: 'Unit price of move {number}'},
      {number},
    ),
    amount: translate({id: 'odooDocs.avco.amountOf', message: 'Amount of move {number}'}, {number}),
  };

  return (
    <div className={styles.editor}>
      <span className={styles.moveNumber}>{number}</span>
      <select
        className={clsx(shared.input, styles.kind)}
        aria-label={labels.kind}
        value={draft.kind}
        onChange={(event) => onChange({...draft, kind: event.target.value as Kind})}
      >
        {kinds.map((kind) => (
          <option key={kind} value={kind}>
            {KIND_LABELS[kind]}
          </option>
        ))}
      </select>
      <span className={styles.operands}>
        {asked.quantity && (
          <NumberInput
            aria-label={labels.quantity}
            value={draft.quantity}
            errorId={mistake === 'quantity' ? errorId : undefined}
            onText={(quantity) => onChange({...draft, quantity})}
          />
        )}
        {asked.money === 'price' &&
          translate({id: 'odooDocs.avco.at', message: 'at', description: 'As in "8 at 10.00"'})}
        {asked.money && (
          <NumberInput
            aria-label={labels[asked.money]}
            value={draft.money}
            errorId={mistake === 'money' ? errorId : undefined}
            onText={(money) => onChange({...draft, money})}
          />
        )}
      </span>
    </div>
  );
}
