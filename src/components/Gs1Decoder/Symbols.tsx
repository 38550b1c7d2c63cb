import {translate} from '@docusaurus/Translate';
import {useEffect, useState} from 'react';
import {printFields, type Field} from '../../examples/gs1/decode.ts';
import type * as Encoders from '../../examples/gs1/symbols.ts';
import shared from '../example/styles.module.css';
import styles from './styles.module.css';

function useEncoders() {
  const [encoders, setEncoders] = useState<typeof Encoders | 'failed'>();
  useEffect(() => {
    import('../../examples/gs1/symbols.ts').then(setEncoders, () => setEncoders('failed'));
  }, []);
  return encoders;
}

function Picture({name, drawing, text}: {name: string; drawing: Encoders.Drawing; text: string}) {
  return (
    <div>
      <div className={shared.hint}>{name}</div>
      <img
        src={`data:image/svg+xml,${encodeURIComponent(drawing.svg)}`}
        alt={translate(
          {id: 'odooDocs.gs1.symbolOf', message: '{name} symbol of {text}'},
          {name, text},
        )}
        width={drawing.width}
        height={drawing.height}
      />
    </div>
  );
}

/** The fields as symbols that a scanner can read off the screen. */
export function Symbols({fields}: {fields: Field[]}) {
  const encoders = useEncoders();
  const text = printFields(fields);
  const symbols = typeof encoders === 'object' ? encoders.drawSymbols(fields) : undefined;

  return (
    <div className={styles.symbols}>
      {symbols?.gs1128 && <Picture name="GS1-128" drawing={symbols.gs1128} text={text} />}
      {symbols && <Picture name="GS1 DataMatrix" drawing={symbols.dataMatrix} text={text} />}
      <div className={styles.printed}>
        <span translate="no">{text}</span>
        <div className={shared.hint}>
          {symbols &&
            !symbols.gs1128 &&
            translate({
              id: 'odooDocs.gs1.tooLongForBars',
              message: 'This is more than the 48 characters that one GS1-128 symbol may hold.',
            })}
          {encoders === 'failed' &&
            translate({
              id: 'odooDocs.gs1.symbolsFailed',
              message: 'The symbols could not be loaded. Reload the page to try again.',
            })}
        </div>
      </div>
    </div>
  );
}
