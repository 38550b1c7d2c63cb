import path from 'node:path';
import type {Checkout} from './checkout.ts';
import {MISSING, type SourceFile, type Unreadable} from './source-tree.ts';

/** The file that Sphinx copies to this path of its site, by `html_static_path` or `html_extra_path`. */
export function findStaticFile(checkout: Checkout, address: string): SourceFile | Unreadable {
  if (/(^|\/)\.|\\/.test(address)) return MISSING;
  const folders = checkout.conf.file
    ? checkout.foldersIn('html_static_path')
    : ['static', '_static', `${checkout.pageFolder}/_static`];
  const within = /^_static\/(.+)/.exec(address)?.[1];
  const names = [
    ...(within ? folders.map((folder) => entryIn(folder, within)) : []),
    ...checkout.foldersIn('html_extra_path').map((folder) => entryIn(folder, address)),
  ].flat();
  // A later folder's file replaces an earlier one's.
  return names.map((name) => checkout.find(name)).findLast((file) => file !== MISSING) ?? MISSING;
}

/** These settings may list a single file in place of a folder. */
const entryIn = (folder: string, name: string) => [
  path.posix.join(folder, name),
  ...(path.posix.basename(folder) === name ? [folder] : []),
];
