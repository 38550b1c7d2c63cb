import {appendFileSync, cpSync, mkdirSync} from 'node:fs';
import {availableParallelism} from 'node:os';
import path from 'node:path';
import {fileOf} from '../src/content/addresses.ts';
import {listPageIds} from '../src/content/pages.ts';
import {measureLiveEdit} from './live-edit.ts';
import {BIN, measure, type Measurement} from './measure.ts';

const ODOO_DOCS = [process.execPath, BIN];

export interface Setup {
  source: string;
  python: string;
  sphinxConfig: string;
  api: string[];
}

export type Results = Record<string, Measurement>;

/** Runs everything once, from nothing, in the empty folder `scratch`. */
export async function runRound(
  {source, python, sphinxConfig, api}: Setup,
  scratch: string,
): Promise<Results> {
  const at = (name: string) => path.join(scratch, name);
  const env = {ODOO_DOCS_CACHE: at('cache')};
  const ours = (...args: string[]) => measure([...ODOO_DOCS, ...args], env);
  const jobs = `-j${availableParallelism()}`;
  const sphinx = (builder: string) =>
    measure([
      python,
      '-m',
      'sphinx',
      '-q',
      jobs,
      '-c',
      sphinxConfig,
      '-b',
      builder,
      path.join(source, 'content'),
      at(builder),
    ]);

  const facts = await sphinx('facts');
  const trees = api.flatMap((folder) => ['--python', folder]);
  const imported = await ours('import', source, '--into', at('content'), ...trees);
  const html = await sphinx('html');
  const built = await ours('build', at('content'), '--out-dir', at('site'));
  const pages = listPageIds(at('content'));
  const page = pages[pages.length >> 1] ?? '';
  appendFileSync(path.join(at('content'), fileOf(page)), '\nAn edit.\n');
  return {
    'Sphinx -b facts': facts,
    'Sphinx -b html': html,
    Import: imported,
    'Cold build': built,
    'Import and cold build': {
      seconds: imported.seconds + built.seconds,
      megabytes: Math.max(imported.megabytes, built.megabytes),
    },
    'Rebuild after one edit': await ours('build', at('content'), '--out-dir', at('site')),
    'Saved edit visible': await measureLiveEdit(at('content'), page, env),
    Check: await measure([...ODOO_DOCS, 'check', at('content')], {ODOO_DOCS_CACHE: at('no-cache')}),
  };
}

/** Imports the pages ten times over, as nine more folders beside the first, and may build them. */
export async function runTenfold(
  source: string,
  scratch: string,
  withBuild: boolean,
): Promise<Results> {
  const at = (...names: string[]) => path.join(scratch, ...names);
  mkdirSync(at('tree'));
  for (let copy = 0; copy < 10; copy++) {
    cpSync(path.join(source, 'content'), at('tree', 'content', copy ? `copy-${copy}` : ''), {
      recursive: true,
    });
  }
  const ours = (...args: string[]) =>
    measure([...ODOO_DOCS, ...args], {ODOO_DOCS_CACHE: at('cache')});
  const results: Results = {
    'Import of ten copies': await ours('import', at('tree'), '--into', at('content')),
  };
  if (withBuild)
    results['Build of ten copies'] = await ours('build', at('content'), '--out-dir', at('site'));
  return results;
}
