import {existsSync, readdirSync, readFileSync, rmSync, statSync} from 'node:fs';
import path from 'node:path';
import {expect} from 'vitest';
import {checkContent} from '../../src/content/checks/check.ts';
import {applyPlan} from '../../src/content/move/apply.ts';
import {planMove} from '../../src/content/move/plan.ts';
import {formatProblem} from '../../src/support/problem.ts';
import {writeFiles} from './folders.ts';
import {importFiles, PICTURE, titled} from './importer.ts';

/** One side's working copy, and what a person does to it. */
export function workingCopy(folder) {
  const read = (name) => readFileSync(path.join(folder, name), 'utf8');
  const write = (files) => writeFiles(folder, files);
  const names = () =>
    readdirSync(folder, {recursive: true})
      .filter((name) => statSync(path.join(folder, name)).isFile())
      .map((name) => name.replaceAll(path.sep, '/'))
      .sort();
  return {
    folder,
    read,
    write,
    names,
    snapshot: () => Object.fromEntries(names().map((name) => [name, read(name)])),
    has: (name) => existsSync(path.join(folder, name)),
    remove: (...all) => all.forEach((name) => rmSync(path.join(folder, name), {recursive: true})),
    append: (name, text) => write({[name]: read(name) + text}),
    replace(name, old, text) {
      if (!read(name).includes(old)) throw new Error(`${name} does not hold "${old}"`);
      write({[name]: read(name).replace(old, text)});
    },
    move: async (from, to) => applyPlan(await planMove(folder, from, to)),
    async errors() {
      const {problems} = await checkContent(folder);
      return problems.filter(({severity}) => severity === 'error').map(formatProblem);
    },
  };
}

const LOTS = titled(
  'Lots',
  'A lot is a batch.\n\n.. image:: lots/a.png\n\n.. _dates:\n\nExpiry\n------\n\nLots expire.\n\nSee :doc:`sales`.',
);
export const CHECKOUT = {
  'content/index.rst': titled('Home', '.. toctree::\n\n   lots\n   sales\n\nSee :ref:`dates`.'),
  'content/lots.rst': LOTS,
  'content/lots/a.png': PICTURE,
  'content/sales.rst': titled('Sales', 'Quotes come first.\n\nOrders follow.'),
  'redirects/17.0.txt': 'batches.rst lots.rst  # renamed\n',
};
export const OTHER_PICTURE = Buffer.concat([PICTURE, Buffer.of(0)]);
export const OFFER = '.odoo-docs/conflicts/docs/lots.mdx';

/** `merge` imports again, and expects a folder without errors that a further import leaves alone. */
export async function imported(files = CHECKOUT) {
  const {source, into, again} = await importFiles(files);
  const [upstream, team] = [workingCopy(source), workingCopy(into)];
  const merge = async (options) => {
    const result = await again(options);
    expect(await team.errors()).toEqual([]);
    const merged = team.snapshot();
    await again();
    expect(team.snapshot()).toEqual(merged);
    const faults = result.contentProblems.map(({file, line, rule}) => `${file}:${line} ${rule}`);
    return {...result, faults};
  };
  return {upstream, team, again, merge};
}

export function moveUpstream(upstream, rule = 'lots.rst stock/batches.rst\n') {
  upstream.remove('content/lots.rst', 'content/lots');
  upstream.write({
    'content/stock/batches.rst': LOTS.replace('lots/', 'batches/').replace('`sales', '`../sales'),
    'content/stock/batches/a.png': PICTURE,
  });
  upstream.replace('content/index.rst', 'lots', 'stock/batches');
  upstream.append('redirects/17.0.txt', rule);
}
