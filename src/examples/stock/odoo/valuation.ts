import type {Method} from '../ledger.ts';
import {rounded, stored, total} from './float.ts';

/** A change in the stock's value. What is left of those that came in is consumed oldest first. */
export interface Layer {
  /** The position of the move that made it. */
  move: number;
  quantity: number;
  unitCost: number;
  value: number;
  /** Below zero for units that left without being in stock. */
  remainingQuantity: number;
  remainingValue: number;
  /** The layer whose value this one corrects. */
  corrects?: Layer;
}

interface Draw {
  quantity: number;
  unitCost: number;
}

const valueOf = (draws: Draw[]) =>
  draws.reduce((value, draw) => value + rounded(draw.quantity * draw.unitCost), 0);

/** One product's valuation layers and its Cost field, as Odoo 17.0 keeps them. */
export class Valuation {
  readonly layers: Layer[] = [];
  readonly method: Method;
  /** The position of the move that is being valued. */
  move = 0;
  cost: number;

  constructor(method: Method, cost: number) {
    this.method = method;
    this.cost = rounded(cost);
  }

  get quantity(): number {
    return total(this.layers.map((layer) => layer.quantity));
  }

  get value(): number {
    return rounded(total(this.layers.map((layer) => layer.value)));
  }

  /** The new average starts from the old one as it was rounded, not from the stock's value. */
  bringIn(units: number, price: number): Layer {
    const quantity = rounded(units);
    const onHand = this.quantity;
    if (this.method !== 'standard') {
      const isAlone = onHand === 0 || stored(onHand + quantity) === 0;
      const average = (this.cost * onHand + price * quantity) / (onHand + quantity);
      this.cost = rounded(isAlone ? price : average);
    }
    const unitCost = this.method === 'standard' ? this.cost : Math.abs(price);
    const layer = this.add(quantity, unitCost, unitCost * quantity);
    return Object.assign(layer, {remainingQuantity: units, remainingValue: layer.value});
  }

  /** Units leave at `price` if there is one, which Odoo never does. */
  takeOut(units: number, price?: number): {layer: Layer; draws: Draw[]; rounding: number} {
    const quantity = rounded(units);
    const rounding = price === undefined ? this.roundingOn(quantity) : 0;
    const consumed = this.consume(quantity);
    const missing = stored(quantity - total(consumed.map((draw) => draw.quantity)));
    const {draws, unitCost, value} =
      this.method === 'fifo'
        ? this.valueByFifo(consumed, quantity, missing)
        : atOneCost(quantity, price ?? this.cost);
    const layer = this.add(-quantity, unitCost, rounding - value);
    layer.remainingQuantity = stored(-missing);
    if (price !== undefined) this.resetCost();
    return {layer, draws, rounding};
  }

  /** Adds value to what is left of a layer, as a landed cost or a dearer bill does. */
  revalue(layer: Layer, value: number): Layer {
    layer.remainingValue = stored(layer.remainingValue + value);
    return this.add(0, 0, value, layer);
  }

  /** Gives units that left early the cost of those that have come since. Returns the corrections. */
  makeGood(): Layer[] {
    const short = this.layers.filter((layer) => layer.remainingQuantity < 0);
    const corrections = short.flatMap((layer) => {
      const draws = this.consume(-layer.remainingQuantity);
      const found = total(draws.map((draw) => draw.quantity));
      layer.remainingQuantity = stored(layer.remainingQuantity + found);
      const correction = stored(layer.unitCost * found - valueOf(draws));
      return correction === 0 ? [] : [this.add(0, 0, correction, layer)];
    });
    if (short.length > 0) this.resetCost();
    return corrections;
  }

  resetCost(): void {
    if (this.method !== 'standard' && this.quantity !== 0) {
      this.cost = rounded(this.value / this.quantity);
    }
  }

  /** What each unit of a layer is worth, its corrections included. */
  correctedUnitCost(layer: Layer): number {
    const family = this.layers.filter((each) => each === layer || each.corrects === layer);
    return family.reduce((value, each) => value + each.value, 0) / layer.quantity;
  }

  private add(quantity: number, unitCost: number, value: number, corrects?: Layer): Layer {
    const figures = {quantity: stored(quantity), unitCost: stored(unitCost), value: stored(value)};
    const layer = {...figures, move: this.move, remainingQuantity: 0, remainingValue: 0, corrects};
    this.layers.push(layer);
    return layer;
  }

  private consume(quantity: number): Draw[] {
    const draws: Draw[] = [];
    let wanted = quantity;
    for (const layer of this.layers.filter((each) => each.remainingQuantity > 0)) {
      if (stored(wanted) === 0) break;
      const draw = {
        quantity: Math.min(wanted, layer.remainingQuantity),
        unitCost: layer.remainingValue / layer.remainingQuantity,
      };
      layer.remainingQuantity = stored(layer.remainingQuantity - draw.quantity);
      layer.remainingValue = stored(layer.remainingValue - valueOf([draw]));
      wanted -= draw.quantity;
      draws.push(draw);
    }
    return draws;
  }

  /** Missing units leave at the cost of the last that were in stock. */
  private valueByFifo(consumed: Draw[], quantity: number, missing: number) {
    const value = valueOf(consumed);
    if (missing === 0) {
      const open = this.layers.filter((layer) => layer.remainingQuantity > 0);
      const sumOf = (key: 'remainingValue' | 'remainingQuantity') =>
        open.reduce((sum, layer) => sum + layer[key], 0);
      if (open.length > 0)
        this.cost = rounded(sumOf('remainingValue') / sumOf('remainingQuantity'));
      return {draws: consumed, unitCost: value / quantity, value};
    }
    const unitCost = consumed.at(-1)?.unitCost ?? this.cost;
    this.cost = rounded(unitCost);
    const draws = [...consumed, {quantity: missing, unitCost}];
    return {draws, unitCost, value: value + Math.abs(unitCost * missing)};
  }

  /** Their share of the gap between cost and value, unless it is over half a cent a unit. */
  private roundingOn(quantity: number): number {
    if (this.method !== 'avco' || this.quantity === 0) return 0;
    const gap = this.cost * this.quantity - this.value;
    const share = rounded(gap * Math.abs(quantity / this.quantity));
    return Math.abs(share) <= Math.max((quantity * 0.01) / 2, 0.01) ? share : 0;
  }
}

const atOneCost = (quantity: number, unitCost: number) => ({
  draws: [{quantity, unitCost}],
  unitCost,
  value: rounded(quantity * unitCost),
});
