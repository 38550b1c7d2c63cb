import {translate} from '@docusaurus/Translate';
import {useRef} from 'react';
import {parseQuantity} from '../../examples/stock/decimal.ts';
import {MAX_LOTS} from '../../examples/stock/limits.ts';
import type {Lot, Strategy} from '../../examples/stock/removal.ts';
import {Button, Input, NumberInput} from '../example/controls.tsx';
import shared from '../example/styles.module.css';
import {Cell, Table} from '../example/Table.tsx';
import {newDraft, type Draft} from './drafts.ts';
import styles from './styles.module.css';
import {FIELD_LABELS} from './wording.ts';

/** Only what the strategy looks at is shown. The rest is kept for when the reader switches. */
const FIELDS: Record<Strategy, (keyof Lot)[]> = {
  fifo: ['name', 'quantity', 'received'],
  lifo: ['name', 'quantity', 'received'],
  fefo: ['name', 'quantity', 'received', 'removal'],
  closest: ['name', 'quantity', 'location'],
  'least-packages': ['name', 'quantity', 'received', 'package'],
};

interface LotFieldProps {
  field: keyof Lot;
  value: string;
  number: number;
  errorId: string;
  onText: (text: string) => void;
}

function LotField({field, number, errorId, ...input}: LotFieldProps) {
  const label = translate(
    {id: 'odooDocs.removal.fieldOf', message: '{field}, row {number}'},
    {field: FIELD_LABELS[field], number},
  );
  if (field === 'quantity') {
    const isValid = parseQuantity(input.value) !== undefined;
    return <NumberInput {...input} aria-label={label} errorId={isValid ? undefined : errorId} />;
  }
  const isDate = field === 'received' || field === 'removal';
  return <Input {...input} aria-label={label} {...(isDate && {type: 'date', max: '9999-12-31'})} />;
}

interface LotsProps {
  strategy: Strategy;
  drafts: Draft[];
  errorId: string;
  onChange: (drafts: Draft[]) => void;
}

/** The stock, for the reader to change. */
export function Lots({strategy, drafts, errorId, onChange}: LotsProps) {
  const addButton = useRef<HTMLButtonElement>(null);
  const title = translate({id: 'odooDocs.removal.stock', message: 'Lots in stock'});
  const columns = FIELDS[strategy].map((field) => ({field, label: FIELD_LABELS[field]}));
  const remove = translate({id: 'odooDocs.removal.remove', message: 'Remove'});

  return (
    <>
      <div className={shared.subtitle}>
        <strong>{title}</strong>
        <Button
          ref={addButton}
          icon="add"
          unavailable={drafts.length >= MAX_LOTS}
          onClick={() => onChange([...drafts, newDraft(drafts)])}
        >
          {translate({id: 'odooDocs.removal.add', message: 'Add a lot'})}
        </Button>
      </div>
      <Table
        label={title}
        className={styles.lots}
        columns={[...columns, {label: remove, isNumeric: true}]}
      >
        <tbody>
          {drafts.map((draft, index) => (
            <tr key={draft.id} data-row>
              {columns.map((column) => (
                <Cell key={column.field} column={column}>
                  <LotField
                    field={column.field}
                    value={draft[column.field]}
                    number={index + 1}
                    errorId={errorId}
                    onText={(text) =>
                      onChange(drafts.with(index, {...draft, [column.field]: text}))
                    }
                  />
                </Cell>
              ))}
              <td className={styles.remove}>
                <div>
                  <Button
                    icon="remove"
                    label={translate(
                      {id: 'odooDocs.removal.removeRow', message: 'Remove row {number}'},
                      {number: index + 1},
                    )}
                    onClick={() => {
                      onChange(drafts.toSpliced(index, 1));
                      addButton.current?.focus({preventScroll: true});
                    }}
                  />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
