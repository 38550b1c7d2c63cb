import {parseQuantity} from '../../examples/stock/decimal.ts';
import {MAX_LOTS} from '../../examples/stock/limits.ts';
import {STRATEGIES, type Lot, type Strategy} from '../../examples/stock/removal.ts';
import {rowsOf, type LinkFormat} from '../example/link.ts';
import {unusedId, type Row} from '../example/rows.ts';
import type {RemovalOrderProps} from '../../examples/props/removal-order.ts';

/** A lot as the reader has typed it so far. */
export type Draft = Row & Record<keyof Lot, string>;

export interface RemovalState {
  strategy: Strategy;
  demand: string;
  drafts: Draft[];
}

const BLANK = {name: '', quantity: '', received: '', removal: '', location: '', package: ''};

export const stateOf = ({strategy, demand, lots}: RemovalOrderProps): RemovalState => ({
  strategy,
  demand: String(demand),
  drafts: lots.map((lot, id) => ({...BLANK, ...lot, id, quantity: String(lot.quantity)})),
});

/** A lot to add: like the last one, but under a name of its own and in no package. */
export function newDraft(drafts: readonly Draft[]): Draft {
  let number = drafts.length + 1;
  while (drafts.some(({name}) => name === `LOT${number}`)) number++;
  const like = drafts.at(-1) ?? {...BLANK, quantity: '1'};
  return {...like, id: unusedId(drafts), name: `LOT${number}`, package: ''};
}

/** The lots, unless the quantity of one is not a quantity. */
export function lotsOf(drafts: readonly Draft[]): Lot[] | undefined {
  const lots = drafts.map((draft, index) => {
    const quantity = parseQuantity(draft.quantity);
    const name = draft.name.trim() || `#${index + 1}`;
    const [location, pack] = [draft.location.trim(), draft.package.trim()];
    return quantity && {...draft, name, quantity, location, package: pack};
  });
  return lots.every((lot) => lot !== undefined) ? lots : undefined;
}

/** Whether a date box can show it. */
const isDateOrBlank = (text: string) =>
  text === '' || (new Date(text).toJSON() as string | null)?.slice(0, 10) === text;

function readDraft(cells: string[], id: number): Draft | undefined {
  const [name = '', quantity = '', received = '', removal = '', location = '', pack = ''] = cells;
  if (![received, removal].every(isDateOrBlank)) return undefined;
  return {id, name, quantity, received, removal, location, package: pack};
}

export const REMOVAL_LINK: LinkFormat<RemovalState> = {
  name: 'removal',
  write: ({strategy, demand, drafts}) => [
    strategy,
    demand,
    ...drafts.flatMap((lot) => [
      lot.name,
      lot.quantity,
      lot.received,
      lot.removal,
      lot.location,
      lot.package,
    ]),
  ],
  read([name, demand, ...cells]) {
    const strategy = STRATEGIES.find((known) => known === name);
    const drafts = rowsOf(cells, 6, MAX_LOTS)?.map(readDraft);
    if (!strategy || demand === undefined) return undefined;
    return drafts?.every((draft) => draft !== undefined) ? {strategy, demand, drafts} : undefined;
  },
};
