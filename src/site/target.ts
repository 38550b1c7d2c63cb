import {realpathSync} from 'node:fs';
import type {PlannedEdition} from './editions/plan.ts';
import {PACKAGE_ROOT} from '../support/package.ts';

/** What to build, and for which address. The command line passes it to Docusaurus's process. */
export interface Target {
  contentFolder: string;
  /** Messages give paths from here. */
  userFolder: string;
  /** These two override the settings file. */
  url?: string;
  baseUrl?: string;
  /** Where pictures and downloads are served, if not from the site's own folder for them. */
  mediaUrl?: string;
  /** If this is one edition of a larger site: all of them. */
  editions?: PlannedEdition[];
}

export const TARGET_VARIABLE = 'ODOO_DOCS_TARGET';

/** Without the command line, as under `npx docusaurus start`, the target is the manual. */
export function currentTarget(): Target {
  const given = process.env[TARGET_VARIABLE];
  if (given) return JSON.parse(given) as Target;
  return {contentFolder: realpathSync(PACKAGE_ROOT), userFolder: process.cwd()};
}
