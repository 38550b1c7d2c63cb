import path from 'node:path';
import {readSettings, SETTINGS_FILE} from '../../content/settings.ts';
import {Refusal} from '../../support/refusal.ts';
import {MEDIA_FOLDER, shownPath} from '../folders.ts';
import {languagesToBuild, type Languages} from './languages.ts';
import {byPrecedence, ENGLISH, pathOf, type Edition} from '../../support/edition.ts';

export interface PlannedEdition extends Edition {
  /** Absent if the edition is built elsewhere. */
  contentFolder?: string;
}

/** A site of several editions. */
export interface Plan {
  origin: string;
  /** The base URL of the whole site, with a slash at each end. */
  root: string;
  /** In order of precedence. */
  editions: PlannedEdition[];
}

export interface PlanOptions {
  userFolder: string;
  url?: string;
  baseUrl?: string;
  /** All of the site's editions, if not only those of the content folders. */
  editions?: Edition[];
  /** Those to build of each folder, if not only the one that it is written in. */
  lang?: Languages;
}

const EDITION_NAME = /^(\w[\w.-]*)(?:\/([a-z]{2,3}(?:[_-]\w+)?(?:@\w+)?))?$/;

export function parseEdition(name: string): Edition | undefined {
  const [, version, language = ENGLISH] = EDITION_NAME.exec(name) ?? [];
  return version === undefined ? undefined : {version, language};
}

/** Works out where each content folder goes, and refuses those that cannot share a site. */
export function planSite(contentFolders: string[], options: PlanOptions): Plan {
  const shown = (folder: string) => shownPath(folder, options.userFolder);
  const needsVersion = contentFolders.length > 1 || !options.lang;
  const local = languagesToBuild(contentFolders, options.lang, shown).map(
    ({contentFolder, language}) => {
      const version = versionOf(contentFolder, shown(contentFolder), needsVersion);
      return {contentFolder, version, language};
    },
  );
  // Where there are no versions, --editions lists languages.
  const listed = options.editions
    ?.map((edition) => (local[0]?.version ? edition : {version: '', language: pathOf(edition)}))
    .map((edition) => [pathOf(edition), edition] as const);
  const editions = new Map<string, PlannedEdition>(listed);

  for (const {contentFolder, ...edition} of local) {
    const name = pathOf(edition);
    const rival = editions.get(name)?.contentFolder;
    if (rival !== undefined) {
      throw new Refusal(
        `${shown(rival)} and ${shown(contentFolder)} are both the edition ${name}; ` +
          `leave one out, or give it another "version" or "language" in its ${SETTINGS_FILE}`,
      );
    }
    if (listed && !editions.has(name)) {
      throw new Refusal(`${shown(contentFolder)} is the edition ${name}; add that to --editions`);
    }
    editions.set(name, {...edition, contentFolder});
  }

  const url = options.url ?? agreedUrl(contentFolders) ?? 'http://localhost';
  const {origin, pathname} = new URL(url);
  const root = path.posix.join('/', options.baseUrl ?? pathname, '/');
  return {origin, root, editions: [...editions.values()].sort(byPrecedence)};
}

function versionOf(contentFolder: string, shown: string, isNeeded: boolean): string {
  const {version, language} = readSettings(contentFolder);
  if (version === undefined && !isNeeded) return '';
  const remedy = `put {"version": "17.0"}, or the like, in ${path.join(shown, SETTINGS_FILE)}`;
  if (version === undefined) throw new Refusal(`${shown} has no version; ${remedy}`);

  const edition = parseEdition(`${version}/${language}`);
  const isTaken = MEDIA_FOLDER.startsWith(`${version}/`) || /\.(html|xml|txt)$/.test(version);
  if (edition && !isTaken) return version;
  const name = JSON.stringify(pathOf({version, language}));
  throw new Refusal(`${shown} cannot be published under the name ${name}; ${remedy}`);
}

function agreedUrl(contentFolders: string[]): string | undefined {
  const urls = contentFolders.flatMap((folder) => readSettings(folder).url ?? []);
  const distinct = [...new Set(urls.map((url) => url.replace(/\/$/, '')))];
  if (distinct.length <= 1) return distinct[0];
  throw new Refusal(
    `the content folders disagree on "url" (${distinct.join(', ')}); ` +
      'give the address of the whole site with --url',
  );
}
