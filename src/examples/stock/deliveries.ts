import type Big from 'big.js';
import {atLeastZero, smaller, sum} from './decimal.ts';

/** Units that customers hold, and the cost at which they left. Lists of them run oldest first. */
export interface Delivery {
  quantity: Big;
  unitCost: Big;
  /** They left when stock was at zero or below, so their cost is a guess until goods arrive. */
  estimated: boolean;
}

const withoutEmpty = (deliveries: Delivery[]) => deliveries.filter((each) => each.quantity.gt(0));

/** Records units that left, `beyondStock` of them without being in stock. */
export function record(quantity: Big, unitCost: Big, beyondStock: Big): Delivery[] {
  return withoutEmpty([
    {quantity: quantity.minus(beyondStock), unitCost, estimated: false},
    {quantity: beyondStock, unitCost, estimated: true},
  ]);
}

/** Takes units back from the latest deliveries. `unmatched` of them were never delivered. */
export function takeBack(deliveries: readonly Delivery[], quantity: Big) {
  let unmatched = quantity;
  const costs: Big[] = [];
  const remaining = deliveries.toReversed().map((delivery) => {
    const taken = smaller(unmatched, delivery.quantity);
    unmatched = unmatched.minus(taken);
    costs.push(taken.times(delivery.unitCost));
    return {...delivery, quantity: delivery.quantity.minus(taken)};
  });
  return {remaining: withoutEmpty(remaining.reverse()), cost: sum(costs), unmatched};
}

/** Gives estimated units their real cost, oldest first, until only `stillMissing` are left. */
export function settle(deliveries: readonly Delivery[], unitCost: Big, stillMissing: Big) {
  const estimated = sum(deliveries.filter((each) => each.estimated).map((each) => each.quantity));
  let toSettle = atLeastZero(estimated.minus(stillMissing));
  return deliveries.flatMap((delivery) => {
    if (!delivery.estimated) return [delivery];
    const settled = smaller(toSettle, delivery.quantity);
    toSettle = toSettle.minus(settled);
    return withoutEmpty([
      {quantity: settled, unitCost, estimated: false},
      {...delivery, quantity: delivery.quantity.minus(settled)},
    ]);
  });
}
