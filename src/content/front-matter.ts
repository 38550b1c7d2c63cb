import {isNode, LineCounter, parseDocument, type Document} from 'yaml';
import {z} from 'zod';
import {didYouMean} from '../support/wording.ts';
import {faultOfName} from './addresses.ts';
import type {Finding} from './checks/rule.ts';

const text = z.string({error: 'must be text; put it in quotes'});
const flag = z.boolean({error: 'must be true or false'});
const labelled = z.strictObject({
  path: text.min(1),
  title: text.optional(),
  group: text.optional(),
});
const entry = z.union([text.min(1), labelled], {
  error: 'takes a path, or {path: …, title: …}, as each entry',
});

const texts = z.array(text.min(1), {error: 'must be a list, such as [a, b]'});
const number = z.coerce.number({error: 'must be a number'});
const level = number.refine((value) => [2, 3, 4, 5, 6].includes(value), 'must be from 2 to 6');
const name = text.min(1, 'cannot be empty');
const pathLike = name.refine((value) => !faultOfName(value), {
  error: ({input}) => `is not usable: ${faultOfName(String(input)) ?? ''}; remove that character`,
});
const tag = z.union([name, z.strictObject({label: name, permalink: name})]);
const address = text.regex(/^\S*$/, 'must be an address, with %20 for a space');

/** Those of Docusaurus's docs plugin, which it is given as they are. */
export const DOCUSAURUS_FIELDS = {
  id: pathLike.regex(/^[^/]*$/, 'cannot hold "/"; set "slug" to choose an address'),
  keywords: texts,
  image: address.min(1, 'cannot be empty'),
  tags: z.array(tag, {error: 'must be a list, such as [a, b]'}),
  draft: flag,
  unlisted: flag,
  hide_title: flag,
  hide_table_of_contents: flag,
  toc_min_heading_level: level,
  toc_max_heading_level: level,
  sidebar_label: text,
  sidebar_position: number,
  sidebar_class_name: name,
  sidebar_key: name,
  sidebar_custom_props: z.record(z.string(), z.json(), {error: 'must be a list of fields'}),
  displayed_sidebar: name.nullable(),
  pagination_label: name,
  pagination_next: name.nullable(),
  pagination_prev: name.nullable(),
  custom_edit_url: address.nullable(),
  last_update: z
    .strictObject({author: name, date: name}, {error: 'takes a date and an author'})
    .partial(),
};

export const frontMatterSchema = z
  .object({
    title: text,
    description: text,
    slug: pathLike,
    parse_number_prefixes: flag,
    ...DOCUSAURUS_FIELDS,
    nosearch: flag,
    orphan: flag,
    untranslated: flag,
    toctree: z.array(entry, {error: 'must be a list, with "- " before each page'}),
  })
  .partial();

export type FrontMatter = z.infer<typeof frontMatterSchema>;

export interface ToctreeEntry {
  path: string;
  title?: string;
  /** The heading that it comes under in the sidebar. */
  group?: string;
  line: number;
}

export interface ParsedFrontMatter {
  /** The fields that are valid, and those of the team's own, which only its code can use. */
  frontMatter: FrontMatter;
  toctree: ToctreeEntry[];
  frontMatterFaults: Finding[];
}

const BLOCK = /^---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/;

export function parseFrontMatter(source: string): ParsedFrontMatter {
  const lineCounter = new LineCounter();
  const yaml = BLOCK.exec(source)?.[1] ?? '';
  const document = parseDocument(yaml, {lineCounter, prettyErrors: false});
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line + 1;
  const lineOf = (keys: PropertyKey[]) => {
    const node = document.getIn(keys, true);
    return lineAt(isNode(node) ? node.range?.[0] : 0);
  };
  const faults: Finding[] = [];
  const report = (line: number, message: string) => faults.push({line, message});

  const fields = fieldsOf(document);
  if (!fields) {
    const [error] = document.errors;
    const fault = error ? `is not valid YAML (${error.message})` : 'is not a list of fields';
    const remedy = 'write "name: value" lines, and put quotes around a value that holds ":"';
    report(lineAt(error?.pos[0]), `the front matter ${fault}; ${remedy}`);
  }

  const known = Object.keys(frontMatterSchema.shape);
  const frontMatter: FrontMatter = {};
  for (const [key, value] of Object.entries(fields ?? {})) {
    if (!known.includes(key)) {
      const remedy = didYouMean(key, known, 'remove it, unless your own code reads it');
      const message = `"${key}" is not a front matter field; ${remedy}`;
      faults.push({line: lineOf([key]), message, level: 'warning'});
      if (key !== '__proto__') Object.assign(frontMatter, {[key]: value});
      continue;
    }
    const {data, error} = frontMatterSchema.safeParse({[key]: value});
    if (error && value === null) continue;
    // Where text is wanted, `17.0` is that text and not the number 17.
    const asText = () => fieldsOf(parseDocument(yaml, {schema: 'failsafe'}))?.[key];
    const field = data ?? frontMatterSchema.safeParse({[key]: asText()}).data;
    Object.assign(frontMatter, field);
    for (const issue of field ? [] : (error?.issues ?? [])) {
      report(lineOf(issue.path), `"${key}" ${issue.message}`);
    }
  }
  if (frontMatter.draft && frontMatter.unlisted) {
    report(lineOf(['unlisted']), 'a draft cannot be unlisted too; remove one of the two');
    delete frontMatter.unlisted;
  }
  const toctree = (frontMatter.toctree ?? []).map((item, index) => ({
    ...(typeof item === 'string' ? {path: item} : item),
    line: lineOf(['toctree', index]),
  }));
  return {frontMatter, toctree, frontMatterFaults: faults};
}

function fieldsOf(document: Document): Record<string, unknown> | undefined {
  if (document.errors.length > 0) return undefined;
  try {
    return z.record(z.string(), z.unknown()).parse(document.toJS() ?? {});
  } catch {
    return undefined; // Not a mapping, or an alias that is undefined or expands without end.
  }
}
