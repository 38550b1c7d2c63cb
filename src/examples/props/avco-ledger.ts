import {z} from 'zod';
import {AUTHORITIES, METHODS} from '../stock/ledger.ts';
import {MAX_MOVES} from '../stock/limits.ts';
import {decimal, quantity} from './numbers.ts';

const move = z.discriminatedUnion('kind', [
  // For a return to the vendor, `price` is what was paid for each unit.
  z.strictObject({kind: z.enum(['receive', 'return']), quantity, price: decimal}),
  z.strictObject({kind: z.enum(['deliver', 'customer-return']), quantity}),
  // `amount` is the document's total, not a unit price.
  z.strictObject({kind: z.enum(['bill', 'refund', 'landed-cost']), amount: decimal}),
]);

export const avcoLedgerProps = z.strictObject({
  moves: z.array(move).max(MAX_MOVES),
  /** Whose figures and accounts average cost gives: a server's, or by default the guide's. */
  follow: z.enum(AUTHORITIES).optional(),
  /** The costing method. Without it, average cost. */
  method: z.enum(METHODS).optional(),
  /** The product's cost under the standard method. Without it, the price of the first receipt. */
  standardPrice: decimal.optional(),
  /** Starts with the three methods side by side. */
  compare: z.boolean().optional(),
  /** Adds the Stock Input and Price Difference balances, and each move's journal entry. */
  accounting: z.literal('anglo-saxon').optional(),
  /** Starts with the wrong method (returns valued at their purchase price) beside the right one. */
  showWrongMethod: z.boolean().optional(),
});

export type AvcoLedgerProps = z.infer<typeof avcoLedgerProps>;
