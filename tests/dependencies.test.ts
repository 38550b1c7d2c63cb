import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {ROOT} from './support/cli.ts';

/** Docusaurus loads these by itself. */
const IMPLIED = ['@docusaurus/faster', 'prismjs', 'react-dom'];

const {dependencies, devDependencies} = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
const code = readdirSync(path.join(ROOT, 'src'), {recursive: true})
  .filter((file) => /(?<!\.test|\.d)\.(tsx?|c?js|css)$/.test(file) && !file.includes('template'))
  .map((file) => readFileSync(path.join(ROOT, 'src', file), 'utf8'))
  .join('\n')
  .replace(/^import type [^;]*;/gm, '');
const isImported = (name) =>
  new RegExp(`(from |import |(import|require|resolve|url|\\))\\(\\s*)['\`]${name}['/]`).test(code);
/** Some are read as files, or named to Docusaurus. */
const isNamed = (name) => new RegExp(`['\`]${name}['/]`).test(code);

test('an installed package has all that its code loads, and nothing that serves only tests', () => {
  expect(Object.keys(devDependencies).filter(isImported)).toEqual([]);
  const needless = Object.keys(dependencies).filter((name) => !isNamed(name));
  expect(needless.filter((name) => !IMPLIED.includes(name))).toEqual([]);
});
