import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import useIsBrowser from '@docusaurus/useIsBrowser';
import {useEffect, useState} from 'react';
import type {Answer, Request} from '../../search/engine.ts';
import {search} from './client.ts';

/** Keys pressed faster than this, in milliseconds, make one search. */
const TYPING_PAUSE = 50;

export interface Search extends Answer {
  /** While `searching`, the results are still those of the search before. */
  state: 'empty' | 'searching' | 'answered' | 'failed';
  /** The query that the results answer. */
  query: string;
  retry: () => void;
}

const NO_ANSWER: Answer = {results: [], total: 0, areas: [], totalEverywhere: 0, suggestions: []};

export function useSearch({query, area, limit}: Request): Search {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const isHydrated = useIsBrowser();
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<Request & {attempt: number; answer?: Answer}>();

  useEffect(() => {
    if (!isHydrated) return;
    const request = {query, area, limit};
    const controller = new AbortController();
    const settle = (answer?: Answer) => {
      if (!controller.signal.aborted) setLast({...request, attempt, answer});
    };
    const timer = setTimeout(() => {
      search(baseUrl, request, controller.signal).then(settle, () => settle());
    }, TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [baseUrl, isHydrated, query, area, limit, attempt]);

  const isCurrent =
    last?.query === query && last.area === area && last.limit === limit && last.attempt === attempt;
  const outcome = last?.answer ? 'answered' : 'failed';
  const progress = isCurrent ? outcome : 'searching';
  return {
    ...(last?.answer ?? NO_ANSWER),
    state: query.trim() ? progress : 'empty',
    query: last?.query ?? '',
    retry: () => setAttempt(attempt + 1),
  };
}
