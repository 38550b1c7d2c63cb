import type {PlannedEdition} from './editions/plan.ts';

/** What to build, and for which address. The command line passes it to Docusaurus's process. */
export interface Target {
  contentFolder: string;
  /** Messages give paths from here. */
  userFolder: string;
  /** The team's own Docusaurus config, if the user chose one. Otherwise ours is used. */
  config?: string;
  /** The language to show, if not the one that the pages are written in. */
  language?: string;
  /** These two override the config and the settings file. */
  url?: string;
  baseUrl?: string;
  /** Where pictures and downloads are served, if not from the site's own folder for them. */
  mediaUrl?: string;
  /** If this is one edition of a larger site: all of them. */
  editions?: PlannedEdition[];
}

export const TARGET_VARIABLE = 'ODOO_DOCS_TARGET';

/** Under `npx docusaurus`, the user has chosen a site by running it there. */
export function currentTarget(siteFolder: string, config: string): Target {
  const given = process.env[TARGET_VARIABLE];
  if (given) return JSON.parse(given) as Target;
  return {contentFolder: siteFolder, userFolder: process.cwd(), config};
}
