import {translate} from '@docusaurus/Translate';
import type {Field} from '../../examples/gs1/decode.ts';
import {ruleFor} from '../../examples/gs1/odoo-rules.ts';
import {isBracketed} from '../../examples/gs1/split.ts';
import {Notice} from '../example/controls.tsx';

const listed = (fields: Field[]) =>
  Array.from(new Set(fields.map(({identifier}) => `(${identifier.code})`))).join(', ');

/** What would keep a barcode that decodes here from working on a real label, or in Odoo. */
export function Notes({barcode, fields}: {barcode: string; fields: Field[]}) {
  const unseparated = listed(fields.filter((field) => field.lacksSeparator));
  const unruled = listed(fields.filter(({identifier}) => !ruleFor(identifier.code)));
  return (
    <>
      {unruled && (
        <Notice tone="warning">
          {translate(
            {
              id: 'odooDocs.gs1.note.noRule',
              message:
                'None of Odoo’s documented rules takes {codes}. Check your nomenclature: Odoo reads a barcode only if every field has a rule.',
            },
            {codes: unruled},
          )}
        </Notice>
      )}
      {unseparated && (
        <Notice tone="info">
          {translate(
            {
              id: 'odooDocs.gs1.note.separator',
              message:
                'A real label has a separator (FNC1) after {codes}, to mark where the value ends. Type # for it.',
            },
            {codes: unseparated},
          )}
        </Notice>
      )}
      {isBracketed(barcode) && (
        <Notice tone="info">
          {translate({
            id: 'odooDocs.gs1.note.brackets',
            message:
              'The brackets around identifiers are printed for people. They are not in the symbol, and Odoo does not accept them.',
          })}
        </Notice>
      )}
    </>
  );
}
