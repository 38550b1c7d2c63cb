import Head from '@docusaurus/Head';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type {ReactNode} from 'react';
import {hreflangsOf, type EditionsData} from '../../support/edition.ts';
import {useAddress} from './useEditions.ts';

/** Tells search engines of the current page's translations. */
export default function Alternates({current, editions}: EditionsData): ReactNode {
  const {url} = useDocusaurusContext().siteConfig;
  const address = useAddress();
  const twins = editions.filter(
    ({version, lacks}) => version === current.version && !lacks.includes(address),
  );
  const locales = twins.map(({locale}) => locale);
  const links = twins.flatMap(({locale, baseUrl}, index) =>
    [...hreflangsOf(locale, locales), ...(index === 0 ? ['x-default'] : [])].map((hrefLang) => (
      // Written as the theme writes its own, unencoded: a link replaces those with the same `href`.
      <link
        key={hrefLang}
        rel="alternate"
        href={url + baseUrl + address.slice(1)}
        hrefLang={hrefLang}
      />
    )),
  );
  return <Head>{links}</Head>;
}
