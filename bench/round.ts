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
  /** Source trees, for the import's docstrings. */
  api: string[];
  python: string;
  sphinxConfig: string;
}

export type Results = Record<string, Measurement>;

/** Runs everything once, from nothing, in the empty folder `scratch`. */
export async function runRound(
  {source, api, python, sphinxConfig}: Setup,
  scratch: string,
): Promise<Results> {
  const at = (name: string) => path.join(scratch, name);
  const [content, sources] = [at('content'), path.join(source, 'content')];
  const env = {ODOO_DOCS_CACHE: at('cache')};
  const ours = (...args: string[]) => measure([...ODOO_DOCS, ...args], env);
  const build = () => ours('build', content, '--out-dir', at('site'));
  const check = () => measure([...ODOO_DOCS, 'check', content], {ODOO_DOCS_CACHE: at('checks')});
  const sphinx = (builder: string) =>
    measure([
      ...[python, '-m', 'sphinx', '-q', `-j${availableParallelism()}`],
      ...['-c', sphinxConfig, '-b', builder, sources, at(builder)],
    ]);

  const facts = await sphinx('facts');
  const trees = api.flatMap((tree) => ['--python', tree]);
  const imported = await ours('import', source, '--into', content, ...trees);
  const html = await sphinx('html');
  const built = await build();
  const checked = await check();
  const pages = listPageIds(content);
  const page = pages[pages.length >> 1] ?? '';
  for (const file of [path.join(content, fileOf(page)), path.join(sources, `${page}.rst`)]) {
    appendFileSync(file, '\nAn edit.\n');
  }
  return {
    'Sphinx -b facts': facts,
    'Sphinx -b html': html,
    'Sphinx after one edit': await sphinx('html'),
    Import: imported,
    'Cold build': built,
    'Import and cold build': {
      seconds: imported.seconds + built.seconds,
      megabytes: Math.max(imported.megabytes, built.megabytes),
    },
    'Rebuild after one edit': await build(),
    Check: checked,
    'Check after one edit': await check(),
    'Saved edit visible': await measureLiveEdit(content, page, env),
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
