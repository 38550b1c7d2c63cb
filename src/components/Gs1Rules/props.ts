import {z} from 'zod';

export const gs1RulesProps = z.strictObject({
  /** What the filter holds at first, such as `date`. */
  filter: z.string().optional(),
});

export type Gs1RulesProps = z.infer<typeof gs1RulesProps>;
