import Big from 'big.js';
import {describe, expect, test} from 'vitest';
import {odooAnswers} from '../../../../tests/support/odoo-answers.ts';
import {runLedger} from '../ledger.ts';

const moveOf = ({kind, ...figures}) => ({
  kind,
  ...Object.fromEntries(Object.entries(figures).map(([key, figure]) => [key, new Big(figure)])),
});

const plain = (figure) => Number(figure) + 0;

describe.each(['avco', 'ledgers'])('%s.json', (name) => {
  test.each(odooAnswers(name).cases)('$name, by $method', (answer) => {
    const {steps, layers} = runLedger(answer.moves.map(moveOf), {
      follow: 'odoo',
      method: answer.method,
      standardPrice: new Big(answer.standardPrice ?? 0),
    });
    expect(
      steps.map(({after, journal, remarks}) => ({
        quantity: plain(after.quantity),
        value: plain(after.value),
        average: plain(after.average),
        journal: Object.fromEntries(journal.map(({account, amount}) => [account, plain(amount)])),
        refused: remarks.some(({code}) => code === 'landed-refused') || undefined,
      })),
    ).toEqual(answer.odoo);

    if (!answer.layers) return;
    const columns = ['quantity', 'unitCost', 'value', 'remainingQuantity', 'remainingValue'];
    expect(layers.map((layer) => columns.map((key) => plain(layer[key])))).toEqual(answer.layers);
  });
});
