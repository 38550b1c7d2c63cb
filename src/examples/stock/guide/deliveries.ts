import type Big from 'big.js';
import {smaller, sum, ZERO} from '../decimal.ts';

/** Goods that left. Lists of them run oldest first. */
export interface Delivery {
  quantity: Big;
  /** Of all its units, with the corrections made so far. */
  cost: Big;
  /** The units that a customer could still return. */
  held: Big;
  /** The units that left without being in stock, at a cost that is a guess until goods arrive. */
  missing: Big;
  guess: Big;
}

/** Takes units back from the latest deliveries. `unmatched` of them were never delivered. */
export function takeBack(deliveries: readonly Delivery[], quantity: Big) {
  let unmatched = quantity;
  const costs = [ZERO];
  const remaining = deliveries.toReversed().map((delivery) => {
    const taken = smaller(unmatched, delivery.held);
    unmatched = unmatched.minus(taken);
    costs.push(taken.times(delivery.cost).div(delivery.quantity));
    return {...delivery, held: delivery.held.minus(taken)};
  });
  return {remaining: remaining.reverse(), cost: sum(costs), unmatched};
}

/** Gives missing units their real cost, oldest first, as far as the units that arrive go. */
export function settle(deliveries: readonly Delivery[], quantity: Big, unitCost: Big): Delivery[] {
  let left = quantity;
  return deliveries.map((delivery) => {
    const settled = smaller(left, delivery.missing);
    left = left.minus(settled);
    const cost = delivery.cost.plus(settled.times(unitCost.minus(delivery.guess)));
    return {...delivery, cost, missing: delivery.missing.minus(settled)};
  });
}
