import {translate} from '@docusaurus/Translate';
import {formatMoney, formatQuantity} from '../../examples/stock/decimal.ts';
import type {ValuationLayer} from '../../examples/stock/odoo/ledger.ts';
import type {Move} from '../../examples/stock/step.ts';
import shared from '../example/styles.module.css';
import {Cell, Table} from '../example/Table.tsx';
import styles from './styles.module.css';
import {KIND_LABELS, MOVE_LABEL} from './wording.ts';

const column = (label: string, figure: (layer: ValuationLayer) => string) => ({
  label,
  figure,
  isNumeric: true,
});

const COLUMNS = [
  column(translate({id: 'odooDocs.avco.layer.quantity', message: 'Moved Quantity'}), (layer) =>
    formatQuantity(layer.quantity),
  ),
  column(translate({id: 'odooDocs.avco.layer.unitValue', message: 'Unit Value'}), (layer) =>
    formatMoney(layer.unitCost),
  ),
  column(translate({id: 'odooDocs.avco.layer.value', message: 'Total Value'}), (layer) =>
    formatMoney(layer.value),
  ),
  column(
    translate({id: 'odooDocs.avco.layer.remainingQuantity', message: 'Remaining Qty'}),
    (layer) => formatQuantity(layer.remainingQuantity),
  ),
  column(
    translate({id: 'odooDocs.avco.layer.remainingValue', message: 'Remaining Value'}),
    (layer) => formatMoney(layer.remainingValue),
  ),
];

/** The valuation layers as the last move leaves them, and as Odoo's Valuation report lists them. */
export function Layers({layers, moves}: {layers: ValuationLayer[]; moves: Move[]}) {
  const title = translate({id: 'odooDocs.avco.layers', message: 'Valuation layers'});
  function describe({move, corrects}: ValuationLayer) {
    if (corrects === undefined) return KIND_LABELS[moves[move]?.kind ?? 'receive'];
    return translate(
      {id: 'odooDocs.avco.layer.corrects', message: 'Corrects move {number}'},
      {number: corrects + 1},
    );
  }

  return (
    <>
      <strong className={shared.subtitle}>{title}</strong>
      <Table label={title} className={styles.layers} columns={[{label: MOVE_LABEL}, ...COLUMNS]}>
        <tbody>
          {layers.map((layer, index) => (
            <tr key={index} data-row data-spent={layer.remainingQuantity.eq(0)}>
              <th scope="row">
                <b className={shared.hint}>{layer.move + 1}</b> {describe(layer)}
              </th>
              {COLUMNS.map((each) => (
                <Cell key={each.label} column={each}>
                  {each.figure(layer)}
                </Cell>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
