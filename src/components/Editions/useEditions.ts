import {useLocation} from '@docusaurus/router';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import {usePluginData} from '@docusaurus/useGlobalData';
import {EDITIONS_PLUGIN, type EditionsData, type PublishedEdition} from '../../support/edition.ts';

/** Undefined unless the site is built as editions. */
export function useEditions(): EditionsData | undefined {
  return usePluginData(EDITIONS_PLUGIN) as EditionsData | undefined;
}

/** The current page's address below the edition's base URL. The router has decoded it. */
export function useAddress(): string {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const address = useLocation().pathname.slice(baseUrl.length - 1);
  return address.replace(/(\/|\/index\.html)?$/, '/');
}

export function urlOf({baseUrl}: PublishedEdition, address: string): string {
  return baseUrl + encodeURI(address.slice(1)).replace(/[?#]/g, encodeURIComponent);
}
