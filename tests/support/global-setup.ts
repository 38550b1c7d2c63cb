import {mkdtempSync, realpathSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';

/** Gives the run one folder for the sites that test files share, and for build caches. */
export default function setUp() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'odoo-docs-run-')));
  process.env.ODOO_DOCS_TEST_SITES = path.join(folder, 'sites');
  process.env.ODOO_DOCS_CACHE = path.join(folder, 'cache');
  return () => rmSync(folder, {recursive: true, force: true});
}
