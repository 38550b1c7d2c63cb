import Head from '@docusaurus/Head';
// `@theme-init/SiteMetadata` would be Docusaurus's fallback, which writes nothing.
import Classic from '@docusaurus/theme-classic/lib/theme/SiteMetadata/index.js';
import {useAlternatePageUtils} from '@docusaurus/theme-common/internal';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type {ReactNode} from 'react';
import {hreflangsOf} from '../../support/edition.ts';

/** The classic theme's `hreflang` links may have a code that search engines refuse. These replace them. */
export default function SiteMetadata(): ReactNode {
  const locale = useDocusaurusContext().i18n.currentLocale;
  const href = useAlternatePageUtils().createUrl({locale, fullyQualified: true});
  return (
    <>
      <Classic />
      <Head>
        {[...hreflangsOf(locale), 'x-default'].map((code) => (
          <link key={code} rel="alternate" href={href} hrefLang={code} />
        ))}
      </Head>
    </>
  );
}
