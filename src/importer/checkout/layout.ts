import path from 'node:path';
import {z} from 'zod';
import {Refusal} from '../../support/refusal.ts';
import {Conf} from '../conf/conf.ts';
import {NOT_SOURCES, suffixesOf} from './sources.ts';
import type {SourceTree} from './source-tree.ts';

const USUAL_FOLDERS = ['content', 'source', 'doc', 'docs', 'doc/source', 'docs/source'];
const SEARCH_DEPTH = 3;

/** Where a checkout's pages are, and the settings that they are read with. */
export interface Layout {
  /** From the checkout's root. */
  pageFolder: string;
  conf: Conf;
}

export const rootDocumentOf = (conf: Conf): string =>
  conf.read('root_doc', z.string()) ?? conf.read('master_doc', z.string()) ?? 'index';

/** The folder of pages is the likeliest one that holds the root document of its conf.py. */
export async function findLayout(
  tree: SourceTree,
  {pages, version}: {pages?: string; version?: string},
): Promise<Layout> {
  const confs = new Map<string, Conf>();
  const nearestConf = async (folder: string): Promise<Conf> => {
    const conf =
      confs.get(folder) ??
      (await Conf.in(tree, folder, version)) ??
      (folder === '.' ? new Conf() : await nearestConf(path.posix.dirname(folder)));
    confs.set(folder, conf);
    return conf;
  };
  const layoutAt = async (pageFolder: string) => ({
    pageFolder,
    conf: await nearestConf(pageFolder),
  });
  if (pages !== undefined) return layoutAt(givenFolder(tree, pages));

  const has = (folder: string, name: string) => 'name' in tree.find(`${folder}/${name}`);
  const hasConf = (folder: string) => has(folder, 'conf.py');
  function* likeliestFirst() {
    yield* [...USUAL_FOLDERS, '.'].filter(hasConf);
    yield* USUAL_FOLDERS;
    const all = foldersOf(tree);
    yield* all.filter(hasConf);
    yield '.';
    // An index further down is only a chapter's, if the root has pages.
    const isPage = (name: string) => /\.rst$/.test(name) && !/^[A-Z_]+\.rst$/.test(name);
    if (!tree.list('.').some(({name}) => isPage(name)) && !USUAL_FOLDERS.some(isFolder)) yield* all;
  }
  const isFolder = (folder: string) => tree.list(folder).length > 0;
  for (const folder of likeliestFirst()) {
    const {conf} = await layoutAt(folder);
    const roots = suffixesOf(conf).map((suffix) => rootDocumentOf(conf) + suffix);
    if (roots.some((root) => has(folder, root))) return layoutAt(folder);
  }
  const hasPages = (folder: string): boolean =>
    tree
      .list(folder)
      .some(({name, isFolder}) => (isFolder ? hasPages(name) : /\.rst$/i.test(name)));
  return layoutAt(USUAL_FOLDERS.find(hasPages) ?? foldersOf(tree).find(hasConf) ?? '.');
}

function givenFolder(tree: SourceTree, written: string): string {
  const relative = path.relative(tree.root, path.resolve(tree.root, written));
  const folder = relative.replaceAll(path.sep, '/') || '.';
  if (tree.list(folder).length > 0) return folder;
  throw new Refusal(
    `the checkout has no folder "${written}" with files in it; give --pages a path from the checkout's root`,
  );
}

/** The root and the folders near it, the nearest first. */
function foldersOf(tree: SourceTree): string[] {
  const folders = ['.'];
  for (const folder of folders) {
    if (folder.split('/').length >= SEARCH_DEPTH) break;
    for (const {name, isFolder} of tree.list(folder))
      if (isFolder && !NOT_SOURCES.test(path.posix.basename(name))) folders.push(name);
  }
  return folders;
}
