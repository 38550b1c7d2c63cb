import {z} from 'zod';
import {MAX_NAME_LENGTH} from '../stock/limits.ts';

export const gs1RulesProps = z.strictObject({
  /** What the filter holds at first, such as `date`. */
  filter: z.string().max(MAX_NAME_LENGTH).optional(),
});

export type Gs1RulesProps = z.infer<typeof gs1RulesProps>;
