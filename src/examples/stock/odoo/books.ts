import {reconcile, type Account, type Item, type JournalLine} from '../journal.ts';
import {remark, type Batch, type Remark} from '../step.ts';
import {exact} from './float.ts';
import type {Layer, Valuation} from './valuation.ts';

/** A receipt, a delivery or a return. */
export interface Transfer {
  layer: Layer;
  /** The account that stands between the stock and its bill or its invoice. */
  interim: 'stock-input' | 'stock-output';
  /** Its items on the interim accounts. The first is for its layer, if that has any value. */
  items: Item[];
  /** The transfer that it returns. */
  origin?: Transfer;
  returned: number;
}

/** A purchase order. Its quantity is that of its receipt. */
export interface Order {
  receipt: Transfer;
  price: number;
  billed: number;
  /** Its bills' and refunds' items on Stock Input. */
  bills: Item[][];
  refunds: Item[][];
  /** A bill has changed the value of its receipt. */
  isRevalued: boolean;
}

const withOrigins = (transfers: readonly Transfer[]) =>
  Array.from(new Set(transfers.flatMap((each) => (each.origin ? [each, each.origin] : [each]))));

const itemsOf = (transfers: readonly Transfer[]) =>
  withOrigins(transfers).flatMap((transfer) => transfer.items);

/** The documents about one product, and what the move in hand has done to them so far. */
export class Books {
  readonly valuation: Valuation;
  readonly orders: Order[] = [];
  readonly transfers: Transfer[] = [];
  done = {moved: [] as Batch[], journal: [] as JournalLine[], remarks: [] as Remark[]};

  constructor(valuation: Valuation) {
    this.valuation = valuation;
  }

  startMove(position: number): void {
    this.valuation.move = position;
    this.done = {moved: [], journal: [], remarks: []};
  }

  note(code: Remark['code'], figure: number): void {
    this.done.remarks.push(...remark(code, exact(figure)));
  }

  /** Debits `account` and credits `against`. Returns the item on `account`, unless it is zero. */
  post(account: Account, against: Account, figure: number): Item[] {
    const amount = exact(figure);
    this.done.journal.push({account, amount}, {account: against, amount: amount.neg()});
    return amount.eq(0) ? [] : [{account, amount, residual: amount}];
  }

  postLayer(layer: Layer, interim: Transfer['interim']): Item[] {
    return this.post(interim, 'stock-valuation', -layer.value);
  }

  addTransfer(layer: Layer, interim: Transfer['interim'], origin?: Transfer): Transfer {
    const transfer = {layer, interim, origin, items: this.postLayer(layer, interim), returned: 0};
    this.transfers.push(transfer);
    return transfer;
  }

  /** Odoo matches a transfer with its order's bills and refunds, then with what it returns. */
  reconcileTransfers(transfers: readonly Transfer[]): void {
    const related = withOrigins(transfers);
    for (const {receipt, bills, refunds} of this.orders) {
      if (!related.includes(receipt)) continue;
      for (const bill of bills) reconcile([...bill, ...receipt.items]);
      for (const refund of refunds) this.reconcileRefund(refund, receipt);
    }
    reconcile(itemsOf(transfers));
  }

  reconcileRefund(refund: Item[], receipt: Transfer): void {
    reconcile([...refund, ...itemsOf(this.transfers.filter(({origin}) => origin === receipt))]);
  }
}
