import type {LoadContext} from '@docusaurus/types';
import {PageStore} from '../content/analysis/store.ts';
import {sidebarsOf, type NavigationItem} from '../content/navigation.ts';
import {readSettings, type Settings} from '../content/settings.ts';
import {Refusal} from '../support/refusal.ts';
import {addressFrom, addressIn} from './address.ts';
import {cacheFolderFor, MEDIA_FOLDER} from './folders.ts';
import {localise} from './locale.ts';
import {reportErrors} from './problems.ts';
import {currentTarget, type Target} from './target.ts';

/** Everything that the configuration and the plugins know of the site. */
export interface Site extends Required<Omit<Target, 'config' | 'language'>> {
  /** Whether pages may import and compute: only in a site whose config the user chose. */
  allowsCode: boolean;
  settings: Settings;
  /** Under `start`, always up to date. */
  pages: PageStore;
  /** As they were when Docusaurus started. */
  sidebars: Map<string, NavigationItem[]>;
  isBuild: boolean;
}

let current: Promise<Site> | undefined;

/** Reads the site that this process builds or serves. A build stops here if a page has a mistake. */
export function openSite({siteDir, siteConfigPath, siteConfig}: LoadContext): Promise<Site> {
  return (current = siteFor(currentTarget(siteDir, siteConfigPath), siteConfig));
}

/** The site that the preset has opened. */
export function loadSite(): Promise<Site> {
  if (current) return current;
  throw new Refusal("sidebars() needs the preset; add 'odoo-docs' to the config's presets");
}

/** A team's config says whether a broken link or anchor stops its build, as in any Docusaurus site. */
function isWaived(
  rule: string,
  {onBrokenLinks, onBrokenAnchors}: LoadContext['siteConfig'],
): boolean {
  if (rule === 'broken-link') return onBrokenLinks !== 'throw';
  return rule === 'broken-anchor' && onBrokenAnchors !== 'throw';
}

async function siteFor(target: Target, config: LoadContext['siteConfig']): Promise<Site> {
  const {contentFolder} = target;
  const allowsCode = target.config !== undefined;
  const own = {...readSettings(contentFolder), ...(allowsCode && {title: config.title})};
  const {settings, catalogues: language} = localise(own, target);
  const store = new PageStore(contentFolder, cacheFolderFor(contentFolder), {allowsCode, language});
  const isBuild = process.env.NODE_ENV === 'production';
  const pages = await (isBuild ? store.freeze() : store.all());
  if (isBuild) reportErrors(await store.survey(), target, (rule) => !isWaived(rule, config));

  const {url, baseUrl} = addressFrom(target, addressIn(config), isBuild ? settings : {});
  const mediaUrl = target.mediaUrl ?? `${baseUrl}${MEDIA_FOLDER}/`;
  const sidebars = sidebarsOf(pages);
  return {
    editions: [],
    ...target,
    allowsCode,
    url,
    baseUrl,
    mediaUrl,
    settings,
    pages: store,
    sidebars,
    isBuild,
  };
}
