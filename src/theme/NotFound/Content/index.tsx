import Head from '@docusaurus/Head';
import Link from '@docusaurus/Link';
import {PageMetadata} from '@docusaurus/theme-common';
import Translate, {translate} from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import useRouteContext from '@docusaurus/useRouteContext';
import type {ReactNode} from 'react';
import Sections from '../../../components/Sections/index.tsx';
import Suggestions from '../../../components/Suggestions/index.tsx';
import styles from './styles.module.css';

export default function NotFoundContent(): ReactNode {
  const title = translate({id: 'odooDocs.notFound.title', message: 'Page not found'});
  // One static file answers every wrong address, so only the browser knows which was asked for.
  const isBrowser = useIsBrowser();
  // An address outside the base URL is answered without the list of pages.
  const knowsPages = useRouteContext().plugin.name === 'docusaurus-plugin-content-docs';
  return (
    <main className={styles.page}>
      <PageMetadata title={title} />
      <Head>
        <meta name="robots" content="noindex" />
      </Head>
      <p className={styles.code}>404</p>
      <h1>{title}</h1>
      <p className={styles.lead}>
        <Translate id="odooDocs.notFound.lead">
          The page may have moved, or the address may have a typing mistake.
        </Translate>
      </p>
      {knowsPages && isBrowser && <Suggestions />}
      {knowsPages ? (
        <Sections />
      ) : (
        <Link to="/">
          <Translate id="odooDocs.notFound.home">Go to the home page</Translate>
        </Link>
      )}
    </main>
  );
}
