import {translate} from '@docusaurus/Translate';
import {useId, type KeyboardEvent} from 'react';
import {MAX_BARCODE_LENGTH} from '../../examples/gs1/decode.ts';
import {Input} from '../example/controls.tsx';
import shared from '../example/styles.module.css';
import styles from './styles.module.css';

/** The GS character has no shape of its own, so the box shows Unicode's picture of it. */
export const withVisibleSeparators = (barcode: string): string => barcode.replaceAll('\x1d', '␝');

export function BarcodeInput({value, onText}: {value: string; onText: (text: string) => void}) {
  const hintId = useId();

  // A scanner acts as a keyboard: it types GS as Ctrl+], and ends with Enter.
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const box = event.currentTarget;
    if (event.key === 'Enter') {
      box.select();
    } else if (event.ctrlKey && !event.altKey && event.key === ']') {
      event.preventDefault();
      box.setRangeText('␝', box.selectionStart ?? 0, box.selectionEnd ?? 0, 'end');
      onText(box.value.slice(0, MAX_BARCODE_LENGTH));
    }
  }

  return (
    <div>
      <label className={shared.field}>
        {translate({id: 'odooDocs.gs1.barcode', message: 'Barcode'})}
        <Input
          className={styles.barcode}
          value={value}
          maxLength={MAX_BARCODE_LENGTH}
          aria-describedby={hintId}
          onText={(text) => onText(withVisibleSeparators(text))}
          onKeyDown={onKeyDown}
        />
      </label>
      <span id={hintId} className={shared.hint}>
        {translate({
          id: 'odooDocs.gs1.hint',
          message:
            'Type, paste or scan a barcode or a Digital Link. Use # as the separator, or put identifiers in brackets.',
        })}
      </span>
    </div>
  );
}
