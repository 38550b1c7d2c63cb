import {z} from 'zod';
import {avcoLedgerProps} from '../examples/props/avco-ledger.ts';
import {
  chartOfAccountsProps,
  financialStatementsProps,
  journalEntriesProps,
  reconciliationProps,
} from '../examples/props/bookkeeping.ts';
import {gs1DecoderProps} from '../examples/props/gs1-decoder.ts';
import {gs1RulesProps} from '../examples/props/gs1-rules.ts';
import {removalOrderProps} from '../examples/props/removal-order.ts';

export const ADMONITIONS = [
  'note',
  'tip',
  'important',
  'warning',
  'caution',
  'danger',
  'seealso',
  'example',
  'exercise',
] as const;

export type AdmonitionKind = (typeof ADMONITIONS)[number];

const none = z.strictObject({});
const optionalText = z.string().optional();
const linkable = z.strictObject({id: optionalText});

/** `:name[text]{attributes}`, with the schema of the attributes. */
export const TEXT_DIRECTIVES: ReadonlyMap<string, z.ZodObject> = new Map<string, z.ZodObject>([
  ['guilabel', none],
  ['menu', none],
  ['abbr', z.strictObject({title: optionalText})],
  ['icon', none],
  ['kbd', none],
]);

/** `:::name[title]{#id}`, with the schema of the attributes. */
export const CONTAINER_DIRECTIVES: ReadonlyMap<string, z.ZodObject> = new Map(
  [...ADMONITIONS, 'spoiler'].map((name) => [name, linkable]),
);

const length = z.union([z.string(), z.number().positive()]).optional();

/** Too large for every reader to download: only the pages that use one of these load it. */
export const INTERACTIVE_COMPONENTS = {
  AvcoLedger: avcoLedgerProps,
  ChartOfAccounts: chartOfAccountsProps,
  FinancialStatements: financialStatementsProps,
  Gs1Decoder: gs1DecoderProps,
  Gs1Rules: gs1RulesProps,
  JournalEntries: journalEntriesProps,
  Reconciliation: reconciliationProps,
  RemovalOrder: removalOrderProps,
};

/** The components that a page can use, with the schema of their props. */
export const COMPONENTS: ReadonlyMap<string, z.ZodObject> = new Map(
  Object.entries({
    Anchor: z.strictObject({id: z.string().min(1), name: optionalText, title: optionalText}),
    Api: z.strictObject({
      kind: optionalText,
      id: optionalText,
      signature: z.string(),
      source: z.url({protocol: /^https?$/, error: 'must be a web address'}).optional(),
      alias: optionalText,
      language: z.enum(['py', 'js']).optional(),
    }),
    Card: z.strictObject({tag: optionalText, large: z.boolean().optional()}),
    Cards: none,
    Field: z.strictObject({name: z.string()}),
    Fields: none,
    Picture: z.strictObject({
      width: length,
      height: length,
      scale: z.number().positive().optional(),
      align: z.enum(['left', 'center', 'right']).optional(),
    }),
    TabItem: z.strictObject({value: z.string(), label: optionalText}),
    Tabs: z.strictObject({groupId: optionalText}),
    Toctree: z.strictObject({depth: z.int().positive().optional()}),
    Video: z
      .strictObject({youtube: optionalText, vimeo: optionalText, title: optionalText})
      .refine(({youtube, vimeo}) => !youtube !== !vimeo, 'give either youtube="ID" or vimeo="ID"'),
    ...INTERACTIVE_COMPONENTS,
  }),
);

/** Components that make sense only directly inside another. */
export const PARENTS: ReadonlyMap<string, string> = new Map([
  ['TabItem', 'Tabs'],
  ['Card', 'Cards'],
  ['Field', 'Fields'],
]);
