import {translate} from '@docusaurus/Translate';
import type {Field} from '../../examples/gs1/decode.ts';
import {Notice} from '../example/controls.tsx';

const listed = (fields: Field[]) =>
  Array.from(new Set(fields.map(({identifier}) => `(${identifier.code})`))).join(', ');

/** What would keep a barcode that decodes here from being a real label. */
export function Notes({fields}: {fields: Field[]}) {
  const codes = listed(fields.filter((field) => field.lacksSeparator));
  if (!codes) return null;
  return (
    <Notice tone="info">
      {translate(
        {
          id: 'odooDocs.gs1.note.separator',
          message:
            'A real label has a separator (FNC1) after {codes}, to mark where the value ends. Type # for it.',
        },
        {codes},
      )}
    </Notice>
  );
}
