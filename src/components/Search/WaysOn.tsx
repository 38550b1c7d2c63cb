import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type {MouseEvent, ReactNode} from 'react';
import {resultAddress} from './addresses.ts';
import styles from './styles.module.css';
import type {Search} from './useSearch.ts';

interface Props {
  search: Search;
  onQuery: (query: string) => void;
  onArea: (id: string) => void;
}

/** What to do next, when nothing was found. */
export function WaysOn({search, onQuery, onArea}: Props): ReactNode {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const {state, total, totalEverywhere, suggestions, areas} = search;
  if (state !== 'answered' || total > 0) return null;
  return (
    <div className={styles.waysOn}>
      {totalEverywhere > 0 && (
        <p>
          <Choice onChoose={() => onArea('')}>
            <Translate id="odooDocs.search.everywhere" values={{total: totalEverywhere}}>
              {'Search everywhere ({total})'}
            </Translate>
          </Choice>
        </p>
      )}
      {suggestions.length > 0 && (
        <p>
          <Translate id="odooDocs.search.similar">Similar words:</Translate>
          {suggestions.map((word) => (
            <Choice key={word} onChoose={() => onQuery(word)}>
              {word}
            </Choice>
          ))}
        </p>
      )}
      {areas.length > 0 && (
        <p>
          <Translate id="odooDocs.search.browse">Browse:</Translate>
          {areas.map((area) => (
            <Link key={area.id} to={resultAddress(baseUrl, area)}>
              {area.title}
            </Link>
          ))}
        </p>
      )}
    </div>
  );
}

/** It vanishes once chosen, so it hands the focus to the search field. */
function Choice({onChoose, children}: {onChoose: () => void; children: ReactNode}): ReactNode {
  const choose = ({currentTarget}: MouseEvent) => {
    currentTarget.closest('dialog, main')?.querySelector('input')?.focus();
    onChoose();
  };
  return (
    <button type="button" className={styles.button} onClick={choose}>
      {children}
    </button>
  );
}
