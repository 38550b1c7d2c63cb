// The build and the browser both load this module.

export const ENGLISH = 'en';

/** One version of the documentation, in one language. */
export interface Edition {
  /** Empty in a site that has only languages. */
  version: string;
  /** A gettext code. */
  language: string;
}

/** Its folder in the site: `17.0/` in English, or `17.0/fr/`. Without a version, `` or `fr/`. */
export function folderOf({version, language}: Edition): string {
  return (version && `${version}/`) + (language === ENGLISH ? '' : `${language}/`);
}

/** Its name: `17.0`, `17.0/fr`, `en` or `fr`. */
export function pathOf(edition: Edition): string {
  return folderOf(edition).slice(0, -1) || ENGLISH;
}

/** The countries of `es-419`. */
const LATIN_AMERICA = 'AR BO CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV UY VE'.split(' ');

/**
 * A locale's codes for `hreflang`, where search engines take a country but no wider region. That
 * becomes its language alone, or its countries if one of the `others` is the language alone.
 */
export function hreflangsOf(locale: string, others: string[] = []): string[] {
  const language = locale.replace(/-\d{3}$/, '');
  if (language === locale || !others.includes(language)) return [language];
  const countries = locale.endsWith('-419') ? LATIN_AMERICA : [];
  return countries.map((code) => `${language}-${code}`).filter((code) => !others.includes(code));
}

/** Newest version first, and in each version English first. */
export function byPrecedence(a: Edition, b: Edition): number {
  const rank = ({language}: Edition) => (language === ENGLISH ? '' : language);
  return compareVersions(b.version, a.version) || rank(a).localeCompare(rank(b), ENGLISH);
}

/** Negative if `a` is older: 9.0, 17.0, saas-17.2, 18.0, and last those without a number. */
export function compareVersions(a: string, b: string): number {
  const key = (version: string) => /\d.*/.exec(version)?.[0] ?? version;
  return key(a).localeCompare(key(b), ENGLISH, {numeric: true}) || a.localeCompare(b, ENGLISH);
}

/** A version without a number, such as `master`, is work in progress: newest only if alone. */
export function newestVersion(editions: Edition[]): string | undefined {
  const versions = editions.map(({version}) => version).sort(compareVersions);
  return versions.findLast((version) => /\d/.test(version)) ?? versions.at(-1);
}

/** A version in the language asked for, or else in English, or else in its first language. */
export function editionOf<Kind extends Edition>(
  editions: Kind[],
  version: string | undefined,
  language = ENGLISH,
): Kind | undefined {
  const candidates = editions.filter((edition) => edition.version === version).sort(byPrecedence);
  return candidates.find((edition) => edition.language === language) ?? candidates[0];
}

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

// An address here is below an edition's base URL, and not percent-encoded: `/`, `/sales/crm/`.

/** Where an edition publishes its `AddressBook`, for the switchers of the others. */
export const ADDRESS_BOOK = 'assets/addresses.json';

export interface Place {
  address: string;
  anchor?: string;
}

export interface AddressBook {
  /** Every page, with the page above it in the navigation, if there is one. */
  pages: Record<string, string | null>;
  /** Where the redirect rules lead each old address. */
  moved: Record<string, Place>;
}
