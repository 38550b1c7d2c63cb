import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {formatMoney} from '../../examples/stock/decimal.ts';
import {partings, type Cause} from '../../examples/stock/partings.ts';
import type {Step} from '../../examples/stock/step.ts';
import shared from '../example/styles.module.css';
import styles from './styles.module.css';

const CAUSES: Record<Cause, string> = {
  decimals: translate({
    id: 'odooDocs.avco.cause.decimals',
    message: 'The server rounds what is entered to two decimals. The guide takes it as it is.',
  }),
  bill: translate({
    id: 'odooDocs.avco.cause.bill',
    message:
      'On the server, a bill at another price revalues what is in stock, and the rest is an expense. By the guide, the gap stays in Stock Input.',
  }),
  'vendor-return': translate({
    id: 'odooDocs.avco.cause.vendorReturn',
    message:
      'The guide posts a vendor return’s difference to Price Difference. The server posts it to Expenses, or leaves it in Stock Input if a bill has revalued the receipt.',
  }),
  shortage: translate({
    id: 'odooDocs.avco.cause.shortage',
    message:
      'The server corrects each transfer that left without stock on its own, and moves the correction to Expenses if the transfer is reconciled. By the guide, it stays in Stock Output.',
  }),
  rounding: translate({
    id: 'odooDocs.avco.cause.rounding',
    message:
      'The server rounds the average to two decimals at each receipt, and goes on from that. The guide keeps it exact.',
  }),
};

/** Where and why a server's figures are not the guide's. */
export function Partings({odoo, guide}: {odoo: Step[]; guide: Step[]}) {
  const found = partings(odoo, guide);
  const [byOdoo = '', byGuide = ''] = [odoo, guide].flatMap((steps) =>
    steps.slice(-1).map(({after}) => formatMoney(after.value)),
  );
  return (
    <div className={clsx(shared.section, styles.partings)}>
      {found.length === 0 && (
        <p>
          {translate({
            id: 'odooDocs.avco.noParting',
            message: 'Odoo’s server and its guide agree on these moves.',
          })}
        </p>
      )}
      {found.map(({cause, position}) => (
        <p key={cause}>
          <b>
            {translate(
              {id: 'odooDocs.avco.parting', message: 'Server and guide part at move {number}.'},
              {number: position + 1},
            )}
          </b>{' '}
          {CAUSES[cause]}
        </p>
      ))}
      {byOdoo !== byGuide && (
        <p>
          {translate(
            {
              id: 'odooDocs.avco.partedValues',
              message:
                'The inventory value ends at {byOdoo} on the server, and at {byGuide} by the guide.',
            },
            {byOdoo, byGuide},
          )}
        </p>
      )}
    </div>
  );
}
