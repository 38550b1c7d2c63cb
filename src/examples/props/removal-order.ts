import {z} from 'zod';
import {MAX_LOTS, MAX_NAME_LENGTH} from '../stock/limits.ts';
import {STRATEGIES} from '../stock/removal.ts';
import {quantity} from './numbers.ts';

const name = z.string().min(1).max(MAX_NAME_LENGTH);

const lot = z.strictObject({
  name,
  quantity,
  /** Incoming date, for FIFO and LIFO, and to break ties. */
  received: z.iso.date().optional(),
  /** Removal date, for FEFO. */
  removal: z.iso.date().optional(),
  location: name.optional(),
  /** Lots that name the same package share it; a lot without one is loose. */
  package: name.optional(),
});

export const removalOrderProps = z.strictObject({
  strategy: z.enum(STRATEGIES),
  demand: quantity,
  lots: z.array(lot).max(MAX_LOTS),
});

export type RemovalOrderProps = z.infer<typeof removalOrderProps>;
