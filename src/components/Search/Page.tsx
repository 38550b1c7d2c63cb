import Head from '@docusaurus/Head';
import Link from '@docusaurus/Link';
import {useQueryString} from '@docusaurus/theme-common';
import Translate, {translate} from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import Layout from '@theme/Layout';
import {useEffect, useRef, useState, type ReactNode} from 'react';
import {resultAddress} from './addresses.ts';
import {AreaFilter} from './AreaFilter.tsx';
import {Field} from './Field.tsx';
import {Status} from './Status.tsx';
import styles from './styles.module.css';
import {Summary} from './Summary.tsx';
import {useSearch} from './useSearch.ts';
import {WaysOn} from './WaysOn.tsx';

const BATCH = 10;

/** `/search/?q=…&in=…`. The address holds the search, so that it can be shared and gone back to. */
export default function SearchPage(): ReactNode {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const [query, setQuery] = useQueryString('q');
  const [area, setArea] = useQueryString('in');
  const [extended, setExtended] = useState({query, area, limit: BATCH});
  const limit = extended.query === query && extended.area === area ? extended.limit : BATCH;
  const search = useSearch({query, area, limit});
  const {results, total} = search;

  // "Show more" hands the focus to the first result that it adds.
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    if (results.length <= BATCH) return;
    list.current?.querySelectorAll('a')[Math.floor((results.length - 1) / BATCH) * BATCH]?.focus();
  }, [results.length]);

  const title = translate({id: 'odooDocs.search.title', message: 'Search'});
  return (
    <Layout title={title}>
      <Head>
        <meta name="robots" content="noindex" />
      </Head>
      <main className={styles.page}>
        <h1>{title}</h1>
        <p className={styles.withoutScript}>
          <Translate id="odooDocs.search.needsScript">
            Search needs JavaScript. Every page can also be reached from the sections above.
          </Translate>
        </p>
        <form role="search" onSubmit={(event) => event.preventDefault()}>
          <Field name="q" value={query} onChange={({target}) => setQuery(target.value)} />
          <AreaFilter areas={search.areas} chosen={area} onChoose={setArea} />
          <Status search={search} />
        </form>
        <WaysOn search={search} onQuery={setQuery} onArea={setArea} />
        {results.length > 0 && (
          <ol ref={list} className={styles.results}>
            {results.map((result) => (
              <li key={result.address}>
                <Link className={styles.result} to={resultAddress(baseUrl, result)}>
                  <Summary result={result} />
                </Link>
              </li>
            ))}
          </ol>
        )}
        {total > results.length && (
          <button
            type="button"
            className={styles.button}
            onClick={() => setExtended({query, area, limit: limit + BATCH})}
          >
            <Translate id="odooDocs.search.more">Show more</Translate>
          </button>
        )}
      </main>
    </Layout>
  );
}
