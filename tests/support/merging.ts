import {existsSync, readdirSync, readFileSync, rmSync, statSync} from 'node:fs';
import path from 'node:path';
import {checkContent} from '../../src/content/checks/check.ts';
import {applyPlan} from '../../src/content/move/apply.ts';
import {planMove} from '../../src/content/move/plan.ts';
import {formatProblem} from '../../src/support/problem.ts';
import {writeFiles} from './folders.ts';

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
