import {ENGLISH} from '../content/languages.ts';

/** One version of the documentation, in one language. */
export interface Edition {
  version: string;
  /** A gettext code. */
  language: string;
}

/** Its folder in the site, which is also its name: `17.0` in English, or `17.0/fr`. */
export function pathOf({version, language}: Edition): string {
  return language === ENGLISH ? version : `${version}/${language}`;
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
