import {accessSync, constants, mkdirSync, mkdtempSync, realpathSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {digestOf} from '../support/digest.ts';
import {isInside, toPosix} from '../support/paths.ts';
import {PACKAGE_ROOT} from '../support/package.ts';

/** Where pictures and downloads are published, below the site's root. */
export const MEDIA_FOLDER = 'assets/media';

/** A file in a built site, by which a later build knows that it may replace the folder. */
export const SITE_MARK = '.odoo-docs-site';

/** Each content folder has its own, so that several can be built at once. */
export function cacheFolderFor(contentFolder: string): string {
  const project = PACKAGE_ROOT.split(`${path.sep}node_modules${path.sep}`)[0] ?? PACKAGE_ROOT;
  const caches = process.env.ODOO_DOCS_CACHE ?? path.join(project, 'node_modules/.cache/odoo-docs');
  const folder = path.join(caches, digestOf(contentFolder));
  try {
    mkdirSync(folder, {recursive: true});
    accessSync(folder, constants.W_OK);
    // The bundler matches its rules against real paths.
    return realpathSync(folder);
  } catch {
    console.error(
      `warning: cannot write the cache in ${caches}, so nothing is kept for the next run; ` +
        'set ODOO_DOCS_CACHE to another folder',
    );
    process.env.ODOO_DOCS_CACHE = temporaryFolder();
    return cacheFolderFor(contentFolder);
  }
}

function temporaryFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'odoo-docs-cache-'));
  process.on('exit', () => rmSync(folder, {recursive: true, force: true}));
  return folder;
}

/** A path for messages: from `userFolder` if it lies there, or else whole. */
export function shownPath(file: string, userFolder: string): string {
  return isInside(userFolder, file) ? toPosix(path.relative(userFolder, file)) || '.' : file;
}
