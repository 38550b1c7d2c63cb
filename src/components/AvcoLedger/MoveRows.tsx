import {translate} from '@docusaurus/Translate';
import {useId} from 'react';
import {Button, Notice, numberAdvice} from '../example/controls.tsx';
import {Cell} from '../example/Table.tsx';
import type {FigureColumn, Result} from './columns.ts';
import {mistakeIn, type Draft} from './drafts.ts';
import {MoveEditor} from './MoveEditor.tsx';
import styles from './styles.module.css';
import {Working, type Detail} from './Working.tsx';

interface MoveRowsProps {
  draft: Draft;
  number: number;
  isLast: boolean;
  /** Missing when this move or an earlier one has a mistake. */
  result: Result | undefined;
  columns: FigureColumn[];
  detail: Detail;
  onChange: (draft: Draft) => void;
  onShift: (by: -1 | 1) => void;
  onRemove: () => void;
}

/** A move's two rows: the move with its figures, then the working behind them. */
export function MoveRows(props: MoveRowsProps) {
  const {draft, number, isLast, result, columns, detail, onChange, onShift, onRemove} = props;
  const errorId = useId();
  const mistake = mistakeIn(draft);

  return (
    <tbody>
      <tr>
        <th scope="row">
          <MoveEditor draft={draft} number={number} errorId={errorId} onChange={onChange} />
        </th>
        {columns.map((column) => (
          <Cell key={column.label} column={column}>
            <span className={styles.figure} data-marked={result && column.isMarked?.(result)}>
              {result ? column.figure(result) : '–'}
            </span>
          </Cell>
        ))}
      </tr>
      <tr>
        <td colSpan={columns.length + 1}>
          <div className={styles.details}>
            <div className={styles.working}>
              {mistake && (
                <Notice tone="error" id={errorId}>
                  {numberAdvice(mistake)}
                </Notice>
              )}
              {result && <Working step={result.right} {...detail} />}
            </div>
            <div className={styles.buttons}>
              <Button
                icon="up"
                label={translate(
                  {id: 'odooDocs.avco.earlier', message: 'Shift move {number} up'},
                  {number},
                )}
                unavailable={number === 1}
                onClick={() => onShift(-1)}
              />
              <Button
                icon="down"
                label={translate(
                  {id: 'odooDocs.avco.later', message: 'Shift move {number} down'},
                  {number},
                )}
                unavailable={isLast}
                onClick={() => onShift(1)}
              />
              <Button
                icon="remove"
                label={translate(
                  {id: 'odooDocs.avco.remove', message: 'Remove move {number}'},
                  {number},
                )}
                onClick={onRemove}
              />
            </div>
          </div>
        </td>
      </tr>
    </tbody>
  );
}
