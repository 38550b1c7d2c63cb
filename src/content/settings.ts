import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {z} from 'zod';
import {decodeText} from '../support/decode.ts';
import {Refusal} from '../support/refusal.ts';
import {didYouMean} from '../support/wording.ts';
import {readImportRecord, type ImportRecord} from './import-record.ts';
import {defaultTitle} from './languages.ts';

export const SETTINGS_FILE = 'odoo-docs.json';

const webAddress = (example: string) =>
  z.url({protocol: /^https?$/, error: `must be a web address, such as "${example}"`});
const matching = (pattern: RegExp, error: string) => z.string({error}).regex(pattern, {error});

const RULES = 'must name the rules to turn off, such as {"line-length": "off"}';

const settingsSchema = z
  .strictObject(
    {
      title: matching(/\S/, 'must be text, such as "Acme handbook"'),
      url: webAddress('https://docs.example.com'),
      editUrl: webAddress('https://github.com/acme/handbook/edit/main'),
      version: matching(/^\w[\w.-]*$/, 'must be a name in quotes, such as "17.0"'),
      rules: z.record(z.string(), z.literal('off', {error: RULES}), {error: RULES}),
      language: matching(/^[a-z]{2,3}([_@-]\w+)?$/, 'must be a code such as "fr" or "zh_CN"'),
    },
    {error: 'must be an object, such as {"title": "Acme handbook"}'},
  )
  .partial();

export interface Settings {
  title: string;
  /** Where the site is published. A path in it is the site's base URL. */
  url?: string;
  /** Where the content folder can be edited; `docs/<page>.mdx` is added to it. */
  editUrl?: string;
  version?: string;
  /** A gettext code, such as `en` or `zh_CN`. */
  language: string;
  /** The rules of `check` that the site does without. */
  rules?: Record<string, 'off'>;
  /** Only an imported folder has one. */
  credit?: ImportRecord['credit'];
}

/** The user's settings, over what the importer recorded, over the defaults. */
export function readSettings(contentFolder: string): Settings {
  const {title, version, language = 'en', credit} = readImportRecord(contentFolder) ?? {};
  const own = readOwnSettings(path.join(contentFolder, SETTINGS_FILE));
  const shown = title ?? defaultTitle(own.language ?? language);
  return {title: shown, version, language, credit, ...own};
}

function readOwnSettings(file: string): z.infer<typeof settingsSchema> {
  if (!existsSync(file)) return {};
  const {text} = decodeText(readFileSync(file));
  const refuse = (offset: number, message: string) => {
    const line = text.slice(0, Math.max(offset, 0)).split('\n').length;
    return new Refusal(`${file}:${line}: ${message}`);
  };

  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    const comment = Array.from(text.matchAll(/"(?:[^"\\\n]|\\.)*"|(\/[/*]|#)/g)).find(
      ([, mark]) => mark,
    );
    if (comment) throw refuse(comment.index, 'JSON has no comments; remove this one');
    throw refuse(offset, 'this is not valid JSON; look for a missing or extra comma or quote');
  }
  const result = settingsSchema.safeParse(data);
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  const isUnknown = issue?.code === 'unrecognized_keys';
  const key = String((isUnknown ? issue.keys[0] : issue?.path[0]) ?? SETTINGS_FILE);
  const known = Object.keys(settingsSchema.shape);
  const fault = isUnknown
    ? `is not a setting; ${didYouMean(key, known, `use ${known.join(', ')}`)}`
    : issue?.message;
  throw refuse(text.indexOf(`"${key}"`), `"${key}" ${fault ?? 'is invalid'}`);
}
