import {translate} from '@docusaurus/Translate';
import {decode, MAX_BARCODE_LENGTH} from '../../examples/gs1/decode.ts';
import {Notice} from '../example/controls.tsx';
import {Frame} from '../example/Frame.tsx';
import {textLink} from '../example/link.ts';
import shared from '../example/styles.module.css';
import {useExample} from '../example/useExample.ts';
import {BarcodeInput, withVisibleSeparators} from './BarcodeInput.tsx';
import {explainFault} from './faults.ts';
import {Fields} from './Fields.tsx';
import {Notes} from './Notes.tsx';
import type {Gs1DecoderProps} from '../../examples/props/gs1-decoder.ts';
import {Segments} from './Segments.tsx';
import {Symbols} from './Symbols.tsx';
import {useThisYear} from './useThisYear.ts';
import {Verdict} from './Verdict.tsx';

const DECODER_LINK = textLink('gs1', MAX_BARCODE_LENGTH);

/** Splits a GS1 barcode into its fields, says what Odoo makes of each, and draws its symbols. */
export default function Gs1Decoder({barcode: original = ''}: Gs1DecoderProps) {
  const [barcode, setBarcode, sharing] = useExample(DECODER_LINK, withVisibleSeparators(original));
  const thisYear = useThisYear();
  const {fields, fault} = decode(barcode, thisYear);

  return (
    <Frame
      title={translate({id: 'odooDocs.gs1.title', message: 'GS1 barcode decoder'})}
      sharing={sharing}
    >
      <div className={shared.section} data-gs1-year={thisYear}>
        <BarcodeInput value={barcode} onText={setBarcode} />
        {barcode.trim() && <Segments barcode={barcode} fields={fields} fault={fault} />}
        <div role="status" className={shared.notices}>
          {fault && <Notice tone="error">{explainFault(fault, barcode)}</Notice>}
          <Notes fields={fields} />
          {barcode.trim() && (
            <Verdict barcode={barcode} fields={fields} fault={fault} thisYear={thisYear} />
          )}
        </div>
      </div>
      {fields.length > 0 && <Fields fields={fields} />}
      {fields.length > 0 && !fault && <Symbols fields={fields} />}
    </Frame>
  );
}
