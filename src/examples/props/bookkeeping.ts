import {z} from 'zod';
import {OPERATIONS} from '../bookkeeping/operations.ts';
import {SCENARIOS} from '../bookkeeping/reconciliation.ts';

export const financialStatementsProps = z.strictObject({});

export const chartOfAccountsProps = z.strictObject({
  /** The operations that are ticked at first, besides any that they depend on. */
  ticked: z.array(z.enum(OPERATIONS)).optional(),
});

export const journalEntriesProps = z.strictObject({
  /** The operation whose entry is shown at first. */
  operation: z.enum(OPERATIONS).optional(),
});

export const reconciliationProps = z.strictObject({scenario: z.enum(SCENARIOS).optional()});

export type ChartOfAccountsProps = z.infer<typeof chartOfAccountsProps>;
export type JournalEntriesProps = z.infer<typeof journalEntriesProps>;
export type ReconciliationProps = z.infer<typeof reconciliationProps>;
