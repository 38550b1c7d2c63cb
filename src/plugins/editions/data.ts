import type {Edition} from '../../editions/edition.ts';

export const EDITIONS_PLUGIN = 'odoo-docs-editions';

export interface PublishedEdition extends Edition {
  baseUrl: string;
  locale: string;
  languageName: string;
  /** For another language of the current version: the current edition's pages that it lacks. */
  lacks: string[];
}

/** What the browser knows of a site of several editions. */
export interface EditionsData {
  current: PublishedEdition;
  /** In order of precedence. */
  editions: PublishedEdition[];
}
