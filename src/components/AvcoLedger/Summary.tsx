import {translate} from '@docusaurus/Translate';
import {formatMoney, formatQuantity} from '../../examples/stock/decimal.ts';
import {Notice} from '../example/controls.tsx';
import shared from '../example/styles.module.css';
import type {Result} from './columns.ts';

function verdictOnWrongMethod({right, wrong}: Result): string {
  const figures = {
    wrong: formatMoney(wrong.after.value),
    right: formatMoney(right.after.value),
    quantity: formatQuantity(right.after.quantity),
  };
  if (figures.wrong === figures.right) {
    return translate({
      id: 'odooDocs.avco.methodsAgree',
      message:
        'The two methods end at the same value. They part when goods go back to the vendor at a price other than the average cost.',
    });
  }
  return translate(
    {
      id: 'odooDocs.avco.methodsDiffer',
      message:
        'The wrong method leaves a value of {wrong} on a quantity of {quantity}. The right value is {right}.',
    },
    figures,
  );
}

/** Where the last move leaves things. A screen reader hears it after every change. */
export function Summary({last, showWrongMethod}: {last?: Result; showWrongMethod: boolean}) {
  return (
    <div role="status">
      {last && (
        <span className={shared.unseen}>
          {translate(
            {
              id: 'odooDocs.avco.summary',
              message: 'Inventory value {value}, quantity {quantity}, average cost {average}.',
            },
            {
              value: formatMoney(last.right.after.value),
              quantity: formatQuantity(last.right.after.quantity),
              average: formatMoney(last.right.after.average),
            },
          )}
        </span>
      )}
      {last && showWrongMethod && (
        <div className={shared.section}>
          <Notice tone={last.right.after.value.eq(last.wrong.after.value) ? 'info' : 'error'}>
            {verdictOnWrongMethod(last)}
          </Notice>
        </div>
      )}
    </div>
  );
}
