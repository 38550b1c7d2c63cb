import {usePluralForm} from '@docusaurus/theme-common';
import Translate, {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import styles from './styles.module.css';
import type {Search} from './useSearch.ts';

/** Says how the search is going, also to a screen reader. */
export function Status({search}: {search: Search}): ReactNode {
  const message = useMessage(search);
  return (
    <p className={styles.status}>
      <span role="status">{message}</span>{' '}
      {search.state === 'failed' && (
        <button type="button" className={styles.button} onClick={search.retry}>
          <Translate id="odooDocs.search.retry">Try again</Translate>
        </button>
      )}
    </p>
  );
}

function useMessage({state, total, query}: Search): string {
  const {selectMessage} = usePluralForm();
  if (state === 'empty') {
    return translate({
      id: 'odooDocs.search.hint',
      message: 'Type a topic, a question or a name from the code.',
    });
  }
  if (state === 'failed') {
    return translate({
      id: 'odooDocs.search.failed',
      message: 'Search could not be loaded. Check your connection.',
    });
  }
  if (total > 0) {
    const forms = translate(
      {
        id: 'odooDocs.search.count',
        message: '{total} page found|{total} pages found',
        description: 'Plural forms, separated by "|": as many as the language has',
      },
      {total},
    );
    return selectMessage(total, forms);
  }
  if (state === 'searching')
    return translate({id: 'odooDocs.search.searching', message: 'Searching…'});
  return translate(
    {id: 'odooDocs.search.nothing', message: 'Nothing found for “{query}”. Try other words.'},
    {query: query.trim()},
  );
}
