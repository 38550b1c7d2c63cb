import Link from '@docusaurus/Link';
import {useDocsVersion} from '@docusaurus/plugin-content-docs/client';
import {useLocation} from '@docusaurus/router';
import Translate from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import type {ReactNode} from 'react';
import {nearestPages, wantedWords} from './nearest.ts';
import styles from './styles.module.css';

/** For the 404 page: the pages nearest to the current address, and a search for its words. */
export default function Suggestions(): ReactNode {
  const {docs} = useDocsVersion();
  const baseUrl = useBaseUrl('/');
  const address = useLocation().pathname.slice(baseUrl.length);
  const candidates = Object.values(docs).filter(({id}) => id !== 'index');
  const nearest = nearestPages(address, candidates);
  const query = wantedWords(address).join(' ');
  const placeOf = (id: string) =>
    [...id.matchAll(/\//g)].flatMap(({index}) => docs[id.slice(0, index)]?.title ?? []).join(' / ');

  return (
    <div className={styles.suggestions}>
      {nearest.length > 0 && (
        <>
          <h2>
            <Translate id="odooDocs.notFound.nearest">Were you looking for one of these?</Translate>
          </h2>
          <ol>
            {nearest.map(({id, title}) => (
              <li key={id}>
                <Link to={`${baseUrl}${id}/`}>
                  {title} <small>{placeOf(id)}</small>
                </Link>
              </li>
            ))}
          </ol>
        </>
      )}
      {query && (
        <Link className={styles.search} to={`/search/?q=${encodeURIComponent(query)}`}>
          <Translate id="odooDocs.notFound.search" values={{query}}>
            {'Search for “{query}”'}
          </Translate>
        </Link>
      )}
    </div>
  );
}
