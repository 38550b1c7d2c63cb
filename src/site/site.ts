import path from 'node:path';
import {PageStore} from '../content/compiler/store.ts';
import {sidebarsOf, type NavigationItem} from '../content/navigation.ts';
import {readSettings, type Settings} from '../content/settings.ts';
import {Refusal} from '../support/refusal.ts';
import {cacheFolderFor, MEDIA_FOLDER} from './folders.ts';
import {FailedBuild, problemsIn} from './problems.ts';
import {currentTarget, type Target} from './target.ts';

/** Everything that the configuration and the plugins know of the site. */
export interface Site extends Required<Target> {
  settings: Settings;
  /** Under `start`, always up to date. */
  pages: PageStore;
  /** As they were when Docusaurus started. */
  sidebars: Map<string, NavigationItem[]>;
  isBuild: boolean;
}

let current: Promise<Site> | undefined;

/** The site that this process builds or serves. A build stops here if a page has a mistake. */
export function loadSite(): Promise<Site> {
  return (current ??= siteFor(currentTarget()));
}

async function siteFor(target: Target): Promise<Site> {
  const {contentFolder} = target;
  const settings = readSettings(contentFolder);
  const store = new PageStore(contentFolder, path.join(cacheFolderFor(contentFolder), 'pages'));
  const isBuild = process.env.NODE_ENV === 'production';
  const pages = await (isBuild ? store.freeze() : store.all());
  if (pages.size === 0) {
    throw new Refusal(
      `${path.join(contentFolder, 'docs')} has no pages; add one, such as index.mdx`,
    );
  }

  const problems = isBuild ? problemsIn(pages, target) : [];
  if (problems.length > 0) throw new FailedBuild(problems);

  const {origin, pathname} = new URL(target.url ?? settings.url ?? 'http://localhost');
  const baseUrl = path.posix.join('/', target.baseUrl ?? (isBuild ? pathname : ''), '/');
  const mediaUrl = target.mediaUrl ?? `${baseUrl}${MEDIA_FOLDER}/`;
  const sidebars = sidebarsOf(pages);
  return {
    editions: [],
    ...target,
    url: origin,
    baseUrl,
    mediaUrl,
    settings,
    pages: store,
    sidebars,
    isBuild,
  };
}
