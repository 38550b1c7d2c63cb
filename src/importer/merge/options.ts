import {existsSync} from 'node:fs';
import path from 'node:path';
import type {ImportRecord} from '../../content/import-record.ts';
import {toPosix} from '../../support/paths.ts';
import {Refusal} from '../../support/refusal.ts';

/** What an import is asked to do. From `version` on, the last import's choices are the defaults. */
export interface Options {
  source: string;
  into: string;
  force?: boolean;
  dryRun?: boolean;
  version?: string;
  language?: string;
  /** The folder of pages, from the checkout's root. */
  pages?: string;
  /** Source trees, for docstrings and included files. */
  python?: string[];
  /** The `objects.inv` file of each other project, by its intersphinx name. */
  inventories?: Record<string, string>;
  /** The languages whose catalogues are carried over. */
  locales?: string[] | 'all';
}

export function withRecordedOptions(given: Options, record: ImportRecord | undefined): Options {
  if (!record) return given;
  const {version = record.version, language = record.language} = given;
  if (language !== record.language && !given.force) {
    throw new Refusal(
      `${given.into} holds the "${record.language}" edition; import "${language}" into another folder, ` +
        'or add --force to replace its pages, with any edits to them',
    );
  }
  const find = (option: string) => (recorded: string) => {
    const found = path.resolve(given.source, recorded);
    if (existsSync(found)) return found;
    throw new Refusal(
      `the last import read ${found}, which is not there; say where it is with --${option}, ` +
        `or do without it with --no-${option}`,
    );
  };
  const {pages, python, inventories, locales} = record.options ?? {};
  return {
    ...given,
    version,
    language,
    pages: given.pages ?? pages,
    python: given.python ?? python?.map(find('python')),
    inventories: given.inventories ?? mapValues(inventories, find('inventory')),
    locales: given.locales ?? locales,
  };
}

/** Paths are recorded from the checkout, so that they hold on another machine. */
export function optionsToRecord(options: Options): ImportRecord['options'] {
  const {source, pages, python, inventories, locales} = options;
  const fromSource = (file: string) => toPosix(path.relative(source, file)) || '.';
  const chosen = Object.entries({
    pages: pages && fromSource(path.resolve(source, pages)),
    python: python?.map(fromSource),
    inventories: mapValues(inventories, fromSource),
    locales,
  }).filter(([, value = '']) => Object.keys(value).length > 0);
  return chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
}

function mapValues(values: Record<string, string> | undefined, map: (value: string) => string) {
  return values && Object.fromEntries(Object.entries(values).map(([key, old]) => [key, map(old)]));
}
