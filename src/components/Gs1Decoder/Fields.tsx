import {translate} from '@docusaurus/Translate';
import type {Field} from '../../examples/gs1/decode.ts';
import {ruleFor} from '../../examples/gs1/odoo-rules.ts';
import {Cell, Table} from '../example/Table.tsx';
import {meaningOf} from './meanings.ts';
import {hueOf} from './Segments.tsx';
import styles from './styles.module.css';

const COLUMNS = {
  identifier: {
    label: translate({id: 'odooDocs.gs1.identifierAndMeaning', message: 'Application Identifier'}),
  },
  value: {label: translate({id: 'odooDocs.gs1.value', message: 'Value'})},
  rule: {label: translate({id: 'odooDocs.gs1.rule', message: 'Odoo rule'})},
};

function reading({identifier, reading: text}: Field): string {
  if (identifier.code !== '30' && identifier.code !== '37') return text;
  return text === '1'
    ? translate({id: 'odooDocs.gs1.oneUnit', message: '1 unit'})
    : translate({id: 'odooDocs.gs1.units', message: '{count} units'}, {count: text});
}

export function Fields({fields}: {fields: Field[]}) {
  return (
    <Table
      label={translate({id: 'odooDocs.gs1.fields', message: 'Fields of the barcode'})}
      className={styles.fields}
      columns={Object.values(COLUMNS)}
    >
      <tbody>
        {fields.map((field, index) => (
          <tr key={field.head.start} data-row>
            <th scope="row">
              <b className={styles.code} data-hue={hueOf(index)}>
                {field.identifier.code}
              </b>{' '}
              {meaningOf(field.identifier)}
            </th>
            <Cell column={COLUMNS.value} className={styles.value}>
              <b>{reading(field)}</b>
            </Cell>
            <Cell column={COLUMNS.rule}>
              {ruleFor(field.identifier.code)?.name ?? (
                <span className={styles.noRule}>
                  {translate({id: 'odooDocs.gs1.noRule', message: 'No rule'})}
                </span>
              )}
            </Cell>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
