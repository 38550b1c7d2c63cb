import {reconcile, type Item} from '../stock/journal.ts';
import {entryOf, type Account, type Movement} from './accounts.ts';

export const SCENARIOS = ['instalments', 'check', 'transfer'] as const;
export type Scenario = (typeof SCENARIOS)[number];

export type Paper =
  'invoice' | 'second-invoice' | 'payment' | 'second-payment' | 'check' | 'statement';

/** A document is posted, or the open items on an account are matched. */
export type Event = {post: Paper; move: Movement} | {match: Account};

const INVOICE: Event = {post: 'invoice', move: ['receivable', 'sales', 480]};

export const EVENTS: Record<Scenario, Event[]> = {
  instalments: [
    INVOICE,
    {post: 'payment', move: ['bank', 'receivable', 300]},
    {match: 'receivable'},
    {post: 'second-payment', move: ['bank', 'receivable', 180]},
    {match: 'receivable'},
    {post: 'second-invoice', move: ['receivable', 'sales', 95]},
  ],
  check: [
    INVOICE,
    {post: 'check', move: ['outstanding', 'receivable', 480]},
    {match: 'receivable'},
    {post: 'statement', move: ['bank', 'outstanding', 480]},
    {match: 'outstanding'},
  ],
  transfer: [
    INVOICE,
    {post: 'statement', move: ['bank', 'receivable', 480]},
    {match: 'receivable'},
  ],
};

export interface PostedItem extends Item<Account> {
  paper: Paper;
  /** Whether the latest event posted it, or changed what is open of it. */
  isFresh: boolean;
}

/** Only items on these accounts wait for a counterpart. */
export const isReconcilable = ({account}: PostedItem): boolean =>
  account === 'receivable' || account === 'outstanding';

export function itemsAfter(events: readonly Event[]): PostedItem[] {
  const items: PostedItem[] = [];
  for (const event of events) {
    for (const item of items) {
      item.isFresh = 'match' in event && item.account === event.match && !item.residual.eq(0);
    }
    if ('match' in event) {
      reconcile(items.filter(({isFresh}) => isFresh));
    } else {
      for (const line of entryOf([event.move])) {
        items.push({...line, residual: line.amount, paper: event.post, isFresh: true});
      }
    }
  }
  return items;
}
