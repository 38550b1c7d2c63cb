import {parseDecimal, parseQuantity} from '../../examples/stock/decimal.ts';
import {METHODS, type Authority, type Method} from '../../examples/stock/ledger.ts';
import {MAX_MOVES} from '../../examples/stock/limits.ts';
import type {Move} from '../../examples/stock/step.ts';
import {rowsOf, type LinkFormat} from '../example/link.ts';
import type {Row} from '../example/rows.ts';
import type {AvcoLedgerProps} from '../../examples/props/avco-ledger.ts';

export type Kind = Move['kind'];

/** A move as the reader has typed it so far. */
export interface Draft extends Row {
  kind: Kind;
  quantity: string;
  /** The unit price or the total amount, whichever the kind has. */
  money: string;
}

export interface LedgerState {
  drafts: Draft[];
  showWrongMethod: boolean;
  follow: Authority;
  method: Method;
  compare: boolean;
  /** As typed. Until there is one, the price of the first receipt serves. */
  standardPrice: string | undefined;
}

/** What each kind of move asks for, and the letter that stands for it in a link. */
export const KINDS: Record<Kind, {letter: string; quantity: boolean; money?: 'price' | 'amount'}> =
  {
    receive: {letter: 'r', quantity: true, money: 'price'},
    deliver: {letter: 'd', quantity: true},
    return: {letter: 'v', quantity: true, money: 'price'},
    'customer-return': {letter: 'c', quantity: true},
    'landed-cost': {letter: 'l', quantity: false, money: 'amount'},
    bill: {letter: 'b', quantity: false, money: 'amount'},
    refund: {letter: 'f', quantity: false, money: 'amount'},
  };

export const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** Also what a box starts with when a change of kind brings it into view. */
export const NEW_MOVE = {kind: 'receive', quantity: '1', money: '10'} as const;

export const stateOf = (props: AvcoLedgerProps): LedgerState => ({
  showWrongMethod: props.showWrongMethod ?? false,
  follow: props.follow ?? 'guide',
  method: props.method ?? 'avco',
  compare: props.compare ?? false,
  standardPrice: props.standardPrice?.toString(),
  drafts: props.moves.map((move, id) => ({
    id,
    kind: move.kind,
    quantity: String('quantity' in move ? move.quantity : NEW_MOVE.quantity),
    money: String('price' in move ? move.price : 'amount' in move ? move.amount : NEW_MOVE.money),
  })),
});

export const standardPriceOf = ({standardPrice, drafts}: LedgerState): string =>
  standardPrice ?? drafts.find(({kind}) => kind === 'receive')?.money ?? NEW_MOVE.money;

export function mistakeIn(draft: Draft): 'quantity' | 'money' | undefined {
  const asked = KINDS[draft.kind];
  if (asked.quantity && !parseQuantity(draft.quantity)) return 'quantity';
  if (asked.money && !parseDecimal(draft.money)) return 'money';
  return undefined;
}

function moveOf({kind, ...typed}: Draft): Move | undefined {
  const quantity = parseQuantity(typed.quantity);
  const money = parseDecimal(typed.money);
  switch (kind) {
    case 'receive':
    case 'return':
      return quantity && money && {kind, quantity, price: money};
    case 'deliver':
    case 'customer-return':
      return quantity && {kind, quantity};
    default:
      return money && {kind, amount: money};
  }
}

/** The moves before the first mistake: every figure after it would depend on a guess. */
export function usableMoves(drafts: readonly Draft[]): Move[] {
  const moves: Move[] = [];
  for (const move of drafts.map(moveOf)) {
    if (!move) break;
    moves.push(move);
  }
  return moves;
}

function readDraft([letter, quantity = '', money = '']: string[], id: number): Draft | undefined {
  const kind = KIND_NAMES.find((name) => KINDS[name].letter === letter);
  return (
    kind && {
      id,
      kind,
      quantity: KINDS[kind].quantity ? quantity : NEW_MOVE.quantity,
      money: KINDS[kind].money ? money : NEW_MOVE.money,
    }
  );
}

/** A link's first cell. All but its first digit may be left out, as the earliest links do. */
const SETTINGS = /^([01])(o?)([fs]?)(c?)(?:p(.*))?$/s;
const METHOD_LETTERS: Record<Method, string> = {avco: '', fifo: 'f', standard: 's'};

export const LEDGER_LINK: LinkFormat<LedgerState> = {
  name: 'avco',
  write: ({drafts, showWrongMethod, follow, method, compare, standardPrice}) => [
    [
      showWrongMethod ? '1' : '0',
      follow === 'odoo' ? 'o' : '',
      METHOD_LETTERS[method],
      compare ? 'c' : '',
      standardPrice === undefined ? '' : `p${standardPrice}`,
    ].join(''),
    ...drafts.flatMap(({kind, quantity, money}) => {
      const asked = KINDS[kind];
      return [asked.letter, asked.quantity ? quantity : '', asked.money ? money : ''];
    }),
  ],
  read([settings = '', ...cells]) {
    const [, wrongMethod, odoo, letter, compare, standardPrice] = SETTINGS.exec(settings) ?? [];
    const method = METHODS.find((each) => METHOD_LETTERS[each] === letter);
    const drafts = rowsOf(cells, 3, MAX_MOVES)?.map(readDraft);
    if (!method || !drafts?.every((draft) => draft !== undefined)) return undefined;
    return {
      drafts,
      showWrongMethod: wrongMethod === '1',
      follow: odoo ? 'odoo' : 'guide',
      method,
      compare: Boolean(compare),
      standardPrice,
    };
  },
};
