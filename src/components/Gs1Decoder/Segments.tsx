import {Fragment} from 'react';
import type {Decoded} from '../../examples/gs1/decode.ts';
import styles from './styles.module.css';

const HUES = 5;

/** Ties a field in the barcode to its row in the table. */
export const hueOf = (index: number): number => index % HUES;

/** The barcode as it was typed, with each field in a colour and any fault marked. */
export function Segments({barcode, fields, fault}: Decoded & {barcode: string}) {
  const decodedUpTo = fields.at(-1)?.body.end ?? 0;
  return (
    <div className={styles.segments} translate="no">
      {fields.map(({head, body}, index) => (
        <Fragment key={head.start}>
          {barcode.slice(fields[index - 1]?.body.end ?? 0, head.start)}
          <span className={styles.segment} data-hue={hueOf(index)}>
            <b>{barcode.slice(head.start, head.end)}</b>
            <span>{barcode.slice(head.end, body.end)}</span>
          </span>
        </Fragment>
      ))}
      {barcode.slice(decodedUpTo, fault?.start)}
      {fault && (
        <>
          <mark>{barcode.slice(fault.start, fault.end)}</mark>
          {barcode.slice(fault.end)}
        </>
      )}
    </div>
  );
}
