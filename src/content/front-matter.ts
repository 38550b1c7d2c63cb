import {isNode, LineCounter, parseDocument, type Document} from 'yaml';
import {z} from 'zod';
import {didYouMean} from '../support/wording.ts';
import type {Finding} from './checks/rule.ts';

const text = z.string({error: 'must be text; put it in quotes'});
const flag = z.boolean({error: 'must be true or false'});
const entry = z.union([text.min(1), z.strictObject({path: text.min(1), title: text.optional()})], {
  error: 'takes a path, or {path: …, title: …}, as each entry',
});

export const frontMatterSchema = z
  .object({
    title: text,
    description: text,
    sidebar_label: text,
    hide_table_of_contents: flag,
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
  line: number;
}

export interface ParsedFrontMatter {
  /** The fields that are valid. */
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
    const {data, error} = frontMatterSchema.safeParse({[key]: value});
    Object.assign(frontMatter, data);
    for (const issue of error?.issues ?? [])
      report(lineOf(issue.path), `"${key}" ${issue.message}`);
    if (!known.includes(key)) {
      const remedy = didYouMean(key, known, `use one of ${known.join(', ')}`);
      report(lineOf([key]), `"${key}" is not a front matter field; ${remedy}`);
    }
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
