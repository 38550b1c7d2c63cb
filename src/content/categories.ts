import {readFileSync} from 'node:fs';
import path from 'node:path';
import {LineCounter, parseDocument} from 'yaml';
import {z} from 'zod';
import {decodeText} from '../support/decode.ts';
import {faultOfName} from './addresses.ts';
import type {Finding} from './checks/rule.ts';

export const CATEGORY_FILE = /^docs\/(.+)\/_category_\.(json|ya?ml)$/;

const generatedIndex = z
  .strictObject({
    slug: z.string().refine((slug) => !faultOfName(slug), 'cannot be an address'),
    title: z.string(),
    description: z.string(),
    image: z.string(),
    keywords: z.union([z.string(), z.array(z.string())]),
  })
  .partial()
  .extend({type: z.literal('generated-index')});

/** Docusaurus takes a number in quotes. */
const unquoted = (value: unknown) =>
  typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;

const categorySchema = z
  .strictObject({
    label: z.string().min(1),
    position: z.preprocess(unquoted, z.number()),
    description: z.string(),
    collapsible: z.boolean(),
    collapsed: z.boolean(),
    className: z.string(),
    key: z.string(),
    customProps: z.record(z.string(), z.json()),
    link: z
      .discriminatedUnion('type', [
        generatedIndex,
        z.strictObject({type: z.literal('doc'), id: z.string()}),
      ])
      .nullable(),
  })
  .partial();

/** How a folder shows in the sidebar: Docusaurus's `_category_.json`. */
export type Category = z.infer<typeof categorySchema>;

/** The categories by their folder under docs/, and the faults of the files that give none. */
export function readCategories(contentFolder: string, files: string[]) {
  const categories = new Map<string, Category>();
  const faults: (Finding & {file: string})[] = [];
  for (const file of files) {
    const folder = CATEGORY_FILE.exec(file)?.[1];
    if (folder === undefined) continue;
    const {text} = decodeText(readFileSync(path.join(contentFolder, file)));
    const result = parseCategory(text, file.endsWith('.json'));
    if ('message' in result) faults.push({file, ...result});
    else categories.set(folder, result);
  }
  return {categories, faults};
}

/** JSON is YAML too. */
function parseCategory(text: string, isJson: boolean): Category | Finding {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {lineCounter});
  const fault = (offset: number, message: string) => ({
    line: lineCounter.linePos(Math.max(offset, 0)).line,
    message,
  });
  const [unreadable] = document.errors;
  if (unreadable) {
    const remedy = 'look for a missing or extra comma or quote';
    return fault(unreadable.pos[0], `this is not valid ${isJson ? 'JSON' : 'YAML'}; ${remedy}`);
  }
  const {data, error} = categorySchema.safeParse(document.toJS() ?? {});
  if (data) return data;
  const [issue] = error.issues;
  if (issue?.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    return fault(text.indexOf(key), `"${key}" is not a field here; respell it, or remove it`);
  }
  const key = String(issue?.path.at(-1) ?? 'the file');
  return fault(
    text.indexOf(key),
    `"${key}" has a wrong value (${issue?.message ?? ''}); correct it`,
  );
}
