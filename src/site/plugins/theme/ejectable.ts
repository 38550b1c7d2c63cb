import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type * as Esbuild from 'esbuild';
import {sourcePath} from '../../../support/package.ts';
import {toPosix} from '../../../support/paths.ts';

/**
 * Copies the theme for `docusaurus swizzle` to eject from. In the copy, a component reaches the
 * rest of our code through the package, so it works from the team's own src/theme/.
 */
export function ejectableTheme(cache: string, language: 'typescript' | 'javascript'): string {
  const folder = path.join(cache, `theme-${language}`);
  rmSync(folder, {recursive: true, force: true});
  cpSync(sourcePath('theme'), folder, {recursive: true});
  const names = readdirSync(folder, {recursive: true, encoding: 'utf8'}).map(toPosix);
  for (const name of names.filter((name) => /(?<!\.d)\.tsx?$/.test(name))) {
    const file = path.join(folder, name);
    const code = readFileSync(file, 'utf8').replace(/(?<=')\.\.\/[^']+/g, (target) =>
      path.posix.join('odoo-docs/src/theme', name, '..', target),
    );
    rmSync(file);
    if (language === 'typescript') writeFileSync(file, code);
    else writeFileSync(file.replace(/\.tsx?$/, '.js'), withoutTypes(code));
  }
  return folder;
}

function withoutTypes(code: string): string {
  const {transformSync} = createRequire(import.meta.url)('esbuild') as typeof Esbuild;
  const local = code.replace(/('\.\/[^']+)\.tsx?'/g, "$1.js'");
  return transformSync(local, {loader: 'tsx', jsx: 'preserve', charset: 'utf8'}).code;
}
