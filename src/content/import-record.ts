import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {z} from 'zod';
import {decodeText} from '../support/decode.ts';
import {digestOf} from '../support/digest.ts';
import {Refusal} from '../support/refusal.ts';

export const IMPORT_RECORD = 'odoo-docs.lock.json';

/** Beside the record, and committed with it: what the next import needs in order to merge. */
export const IMPORT_STORE = '.odoo-docs';

/** Where a text file is kept as it was imported. The suffix keeps formatters away from it. */
export const baseCopyOf = (file: string) => `${IMPORT_STORE}/base/${file}.base`;

const recordSchema = z.object({
  /** Format 1 had no copies of what was imported, and no `options` or `moved`. */
  format: z.literal([1, 2]),
  /** The branch that was imported, such as `17.0` or `saas-17.2`. */
  version: z.string().optional(),
  /** A gettext code, such as `en`, `fr` or `zh_CN`. */
  language: z.string(),
  /** The checkout's name for itself. */
  title: z.string().optional(),
  /** The other options that were given, with paths from the checkout's root. */
  options: z
    .object({
      pages: z.string(),
      python: z.array(z.string()),
      inventories: z.record(z.string(), z.string()),
      locales: z.union([z.array(z.string()), z.literal('all')]),
    })
    .partial()
    .optional(),
  /** For the site's footer. `url` is absolute, or a path under the content folder's `static/`. */
  credit: z.object({
    copyright: z.string().optional(),
    licence: z.object({name: z.string(), url: z.string()}).optional(),
  }),
  /** Upstream's path for each file that has another one here; empty if it has none now. */
  moved: z.record(z.string(), z.string()).optional(),
  /** The digest of each file as the importer wrote it, by path in the content folder. */
  files: z.record(z.string(), z.string()),
});

/** What the importer wrote into a content folder, and where it came from. */
export type ImportRecord = z.infer<typeof recordSchema>;

/** A text file as the last import would have it, without anyone's edits. */
export function importedText(contentFolder: string, file: string): string | undefined {
  const copy = path.join(contentFolder, baseCopyOf(file));
  return existsSync(copy) ? decodeText(readFileSync(copy)).text : undefined;
}

const SEAL = /\n\{\/\* An import replaces this page, unless it is edited\. (\w+) \*\/\}\n$/;

/** Marks a page as one that gives way to an import, for as long as nobody edits it. */
export function asStarterPage(text: string): string {
  return `${text}\n{/* An import replaces this page, unless it is edited. ${digestOf(text)} */}\n`;
}

export function isStarterPage(text: string): boolean {
  const seal = SEAL.exec(text);
  return seal?.[1] === digestOf(text.slice(0, seal?.index));
}

export function readImportRecord(contentFolder: string): ImportRecord | undefined {
  const file = path.join(contentFolder, IMPORT_RECORD);
  if (!existsSync(file)) return undefined;
  try {
    return recordSchema.parse(JSON.parse(decodeText(readFileSync(file)).text));
  } catch {
    throw new Refusal(
      `${file} is damaged, or comes from a newer odoo-docs; restore it from version control, ` +
        'or delete it and import again',
    );
  }
}
