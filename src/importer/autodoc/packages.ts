import path from 'node:path';
import type {SourceTree} from '../checkout/source-tree.ts';

const basename = (name: string) => path.posix.basename(name);

/** How many plain folders may lie above a package, as in `libs/client/src/client`. */
const MAX_DEPTH = 3;
const NOT_SOURCES = /^(\..*|node_modules|_?build|dist|venv|env|site-packages|__pycache__|locale)$/;

/** A module, or a package, and where a tree has it. */
export interface Mount {
  name: string;
  /** From the tree's root, without `.py`. */
  path: string;
  /** A folder without `__init__.py`, which Python would also take for a package. */
  isNamespace?: boolean;
}

/**
 * All that a tree has to import, the shallowest first. This stands in for `sys.path`, which only
 * running conf.py would give.
 */
export function mountsOf(tree: SourceTree): Mount[] {
  const mounts: Mount[] = [];
  const folders = [{folder: '.', depth: 0}];
  for (const {folder, depth} of folders) {
    const entries = tree.list(folder);
    const has = (file: string) => entries.some(({name}) => basename(name) === file);
    const name = depth === 0 ? path.basename(tree.root) : basename(folder);
    if (has('__manifest__.py') || has('__openerp__.py')) {
      mounts.push({name: `odoo.addons.${name}`, path: folder});
      continue;
    }
    // odoo/upgrade-util is installed inside Odoo's package.
    if (name === 'src' && has('util')) mounts.push({name: 'odoo.upgrade', path: folder});
    const isPackage = has('__init__.py');
    if (isPackage || depth > 0) mounts.push({name, path: folder, isNamespace: !isPackage});
    if (isPackage && depth > 0 && name !== 'src') continue;

    for (const {name: entry, isFolder} of entries) {
      if (NOT_SOURCES.test(basename(entry))) continue;
      if (isFolder && depth <= MAX_DEPTH) folders.push({folder: entry, depth: depth + 1});
      else if (entry.endsWith('.py'))
        mounts.push({name: basename(entry).slice(0, -3), path: entry.slice(0, -3)});
    }
  }
  return mounts;
}

/** Where a mount has `module`, without `.py`. */
export const pathIn = (mount: Mount, module: string) =>
  path.posix.join(mount.path, ...module.slice(mount.name.length).split('.'));
