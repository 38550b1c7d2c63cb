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
  'info',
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

/** Docusaurus's older names. */
export const ADMONITION_ALIASES = new Map<string, AdmonitionKind>([
  ['secondary', 'note'],
  ['success', 'tip'],
]);

const none = z.strictObject({});
const optionalText = z.string().optional();
const linkable = z.strictObject({id: optionalText, class: optionalText});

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
  [...ADMONITIONS, ...ADMONITION_ALIASES.keys(), 'spoiler'].map((name) => [name, linkable]),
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

const flag = z.boolean().optional();
const fields = z.record(z.string(), z.unknown()).optional();
const styled = z.strictObject({className: optionalText, style: fields});
const attributes = z.record(z.string(), z.string()).optional();
const tabValue = z.union([z.string(), z.number()]);

/** Docusaurus's own components. A page may import them, as it would there, and need not. */
const THEME_COMPONENTS = {
  Admonition: styled.extend({
    type: z.enum(ADMONITIONS),
    title: optionalText,
    icon: optionalText,
    id: optionalText,
  }),
  CodeBlock: styled.extend({
    language: optionalText,
    title: optionalText,
    metastring: optionalText,
    showLineNumbers: z.union([z.boolean(), z.number()]).optional(),
  }),
  Details: styled.extend({summary: optionalText, open: flag, id: optionalText}),
  DocCardList: styled.extend({items: z.array(z.looseObject({type: z.string()})).optional()}),
  Heading: styled.extend({as: z.enum(['h1', 'h2', 'h3', 'h4', 'h5', 'h6']), id: optionalText}),
  Mermaid: z.strictObject({value: z.string()}),
  TabItem: styled.extend({value: tabValue, label: optionalText, default: flag, attributes}),
  Tabs: styled.extend({
    groupId: optionalText,
    defaultValue: tabValue.nullish(),
    values: z
      .array(z.strictObject({value: tabValue, label: optionalText, attributes, default: flag}))
      .optional(),
    queryString: z.union([z.string(), z.boolean()]).optional(),
    block: flag,
    lazy: flag,
  }),
  ThemedImage: styled.extend({
    sources: z.strictObject({light: z.string(), dark: z.string()}),
    alt: optionalText,
    title: optionalText,
    width: length,
    height: length,
  }),
  TOCInline: styled.extend({
    // Its entries are HTML, so it takes only the page's own `toc`, which is code.
    toc: z.never({error: 'write toc={toc}'}),
    minHeadingLevel: z.int().optional(),
    maxHeadingLevel: z.int().optional(),
  }),
};

/** The module of each component that Docusaurus has. */
export const THEME_MODULES: ReadonlyMap<string, string> = new Map([
  ...Object.keys(THEME_COMPONENTS).map((name) => [name, `@theme/${name}`] as const),
  ['Head', '@docusaurus/Head'],
  ['Link', '@docusaurus/Link'],
]);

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
    Head: none,
    Picture: z.strictObject({
      width: length,
      height: length,
      scale: z.number().positive().optional(),
      align: z.enum(['left', 'center', 'right']).optional(),
    }),
    Toctree: z.strictObject({depth: z.int().positive().optional()}),
    Video: z
      .strictObject({youtube: optionalText, vimeo: optionalText, title: optionalText})
      .refine(({youtube, vimeo}) => !youtube !== !vimeo, 'give either youtube="ID" or vimeo="ID"'),
    ...THEME_COMPONENTS,
    ...INTERACTIVE_COMPONENTS,
  }),
);

/** Components that make sense only directly inside another. */
export const PARENTS: ReadonlyMap<string, string> = new Map([
  ['TabItem', 'Tabs'],
  ['Card', 'Cards'],
  ['Field', 'Fields'],
]);
