import {translate} from '@docusaurus/Translate';
import {formatQuantity} from '../../examples/stock/decimal.ts';
import {contentsOf, quantityOf, type Lot, type Strategy} from '../../examples/stock/removal.ts';

export const STRATEGY_LABELS: Record<Strategy, string> = {
  fifo: translate({id: 'odooDocs.removal.strategy.fifo', message: 'FIFO'}),
  lifo: translate({id: 'odooDocs.removal.strategy.lifo', message: 'LIFO'}),
  fefo: translate({id: 'odooDocs.removal.strategy.fefo', message: 'FEFO'}),
  closest: translate({id: 'odooDocs.removal.strategy.closest', message: 'Closest location'}),
  'least-packages': translate({
    id: 'odooDocs.removal.strategy.leastPackages',
    message: 'Least packages',
  }),
};

export const STRATEGY_RULES: Record<Strategy, string> = {
  fifo: translate({
    id: 'odooDocs.removal.rule.fifo',
    message: 'First in, first out: the lot that was received earliest goes first.',
  }),
  lifo: translate({
    id: 'odooDocs.removal.rule.lifo',
    message: 'Last in, first out: the lot that was received latest goes first.',
  }),
  fefo: translate({
    id: 'odooDocs.removal.rule.fefo',
    message:
      'First expired, first out: the earliest removal date goes first. Of two lots with the same date, the older goes first.',
  }),
  closest: translate({
    id: 'odooDocs.removal.rule.closest',
    message:
      'Locations are taken in the order of their names, character by character, so Shelf 10 comes before Shelf 2.',
  }),
  'least-packages': translate({
    id: 'odooDocs.removal.rule.leastPackages',
    message:
      'Whole packages that make up the demand exactly are best, as none is opened. Otherwise: the fewest packages, with the least left over.',
  }),
};

export const FIELD_LABELS: Record<keyof Lot, string> = {
  name: translate({id: 'odooDocs.removal.field.name', message: 'Lot'}),
  quantity: translate({id: 'odooDocs.removal.field.quantity', message: 'On hand'}),
  received: translate({id: 'odooDocs.removal.field.received', message: 'Received'}),
  removal: translate({id: 'odooDocs.removal.field.removal', message: 'Removal date'}),
  location: translate({id: 'odooDocs.removal.field.location', message: 'Location'}),
  package: translate({id: 'odooDocs.removal.field.package', message: 'Package'}),
};

const whenReceived = ({received}: Lot) =>
  received
    ? translate({id: 'odooDocs.removal.why.received', message: 'Received {date}'}, {date: received})
    : translate({
        id: 'odooDocs.removal.why.noReceived',
        message: 'No date, so counted as the newest',
      });

function howPacked(lot: Lot, lots: readonly Lot[]): string {
  const facts = {
    name: lot.package,
    quantity: formatQuantity(quantityOf(contentsOf(lot.package, lots))),
  };
  return lot.package
    ? translate({id: 'odooDocs.removal.why.package', message: '{name} holds {quantity}'}, facts)
    : translate({
        id: 'odooDocs.removal.why.loose',
        message: 'Loose: each unit counts as a package',
      });
}

/** The fact about a lot that decides its place under each strategy. */
export const REASONS: Record<Strategy, (lot: Lot, lots: readonly Lot[]) => string> = {
  fifo: whenReceived,
  lifo: whenReceived,
  fefo: ({removal}) =>
    removal
      ? translate(
          {id: 'odooDocs.removal.why.removal', message: 'To be removed by {date}'},
          {date: removal},
        )
      : translate({
          id: 'odooDocs.removal.why.noRemoval',
          message: 'No removal date, so after the lots that have one',
        }),
  closest: ({location}) =>
    location
      ? translate(
          {id: 'odooDocs.removal.why.location', message: 'Stored in {location}'},
          {location},
        )
      : translate({
          id: 'odooDocs.removal.why.noLocation',
          message: 'No location, so counted as the closest',
        }),
  'least-packages': howPacked,
};
