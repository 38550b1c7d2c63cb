import Head from '@docusaurus/Head';
import {translate} from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import Layout from '@theme/Layout';
import type {ReactNode} from 'react';
import type {IndexGroup} from '../../site/plugins/sphinx/general-index.ts';
import styles from './styles.module.css';

/** `/genindex/`: all that the site describes by name, from A to Z. */
export default function GeneralIndex({groups}: {groups: IndexGroup[]}): ReactNode {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const title = translate({id: 'odooDocs.index.title', message: 'Index'});
  // Plain links, since Docusaurus's would each fetch their page as they scroll past.
  return (
    <Layout title={title}>
      <Head>
        <meta name="robots" content="noindex" />
      </Head>
      <main className={styles.page}>
        <h1>{title}</h1>
        <nav className={styles.letters} aria-label={title}>
          {groups.map(([letter], index) => (
            <a key={letter} href={`#group-${index}`}>
              {letter}
            </a>
          ))}
        </nav>
        {groups.map(([letter, lines], index) => (
          <section key={letter}>
            <h2 id={`group-${index}`}>{letter}</h2>
            <ul>
              {lines.map(([name, context, address]) => (
                <li key={name + address}>
                  <a href={baseUrl + address}>{name}</a> <small>{context}</small>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </main>
    </Layout>
  );
}
