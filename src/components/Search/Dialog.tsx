import Link from '@docusaurus/Link';
import {useHistory} from '@docusaurus/router';
import Translate, {translate} from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import {
  useCallback,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import {createPortal} from 'react-dom';
import type {Result} from '../../search/engine.ts';
import LineIcon from '../LineIcon/index.tsx';
import {resultAddress, searchAddress} from './addresses.ts';
import {AreaFilter} from './AreaFilter.tsx';
import dialogStyles from './Dialog.module.css';
import {Field} from './Field.tsx';
import {Status} from './Status.tsx';
import styles from './styles.module.css';
import {Summary} from './Summary.tsx';
import {useSearch} from './useSearch.ts';
import {WaysOn} from './WaysOn.tsx';

const MOST_RESULTS = 8;

/** A combobox in a modal `<dialog>`: the focus stays in the field while arrows choose a result. */
export function Dialog({onClose}: {onClose: () => void}): ReactNode {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const history = useHistory();
  const [query, setQuery] = useState('');
  const [area, setArea] = useState('');
  const search = useSearch({query, area, limit: MOST_RESULTS});
  const {results} = search;

  const [chosen, setChosen] = useState<Result>();
  const active = chosen ? Math.max(results.indexOf(chosen), 0) : 0;
  const listId = useId();
  const activeId = results.length > 0 ? `${listId}-${active}` : undefined;
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({block: 'nearest'});
  }, [activeId, results]);

  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  // Closing it first makes the browser give the focus back.
  const close = useCallback(() => {
    dialog.current?.close();
    onClose();
  }, [onClose]);
  // A result that opens in another tab leaves the dialog as it is.
  useEffect(() => history.listen(close), [history, close]);

  const onKeyDown = (event: KeyboardEvent) => {
    // These keys also choose Chinese characters.
    if (event.nativeEvent.isComposing) return;
    const move = (step: number) => setChosen(results.at((active + step) % results.length));
    // Until the answer is in, the results in sight are those of an earlier query.
    const result =
      search.state === 'answered' || chosen === results[active] ? results[active] : undefined;
    if (event.key === 'ArrowDown') move(1);
    else if (event.key === 'ArrowUp') move(-1);
    else if (event.key === 'Escape') close();
    else if (event.key !== 'Enter' || search.state === 'empty') return;
    else
      history.push(result ? resultAddress(baseUrl, result) : searchAddress(baseUrl, query, area));
    event.preventDefault();
  };
  const closeFromBackdrop = (event: MouseEvent) => {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    close();
  };

  return createPortal(
    <dialog
      ref={dialog}
      className={dialogStyles.dialog}
      aria-label={translate({id: 'odooDocs.search.title', message: 'Search'})}
      onClose={onClose}
      onMouseDown={closeFromBackdrop}
    >
      <div className={dialogStyles.head}>
        <Field
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={results.length > 0}
          aria-controls={listId}
          aria-activedescendant={activeId}
          value={query}
          onChange={({target}) => {
            setQuery(target.value);
            setChosen(undefined);
          }}
          onKeyDown={onKeyDown}
        />
        <button
          type="button"
          className={dialogStyles.close}
          aria-label={translate({id: 'odooDocs.search.close', message: 'Close search'})}
          onClick={close}
        >
          <LineIcon name="close" />
        </button>
        <AreaFilter areas={search.areas} chosen={area} onChoose={setArea} />
      </div>
      <div
        id={listId}
        className={dialogStyles.list}
        role="listbox"
        aria-label={translate({id: 'odooDocs.search.results', message: 'Results'})}
        hidden={results.length === 0}
        tabIndex={-1}
      >
        {results.map((result, index) => (
          <Link
            key={result.address}
            id={`${listId}-${index}`}
            className={styles.result}
            to={resultAddress(baseUrl, result)}
            role="option"
            aria-selected={index === active}
            tabIndex={-1}
            onMouseMove={() => setChosen(result)}
          >
            <Summary result={result} />
          </Link>
        ))}
      </div>
      <div className={dialogStyles.foot}>
        <Status search={search} />
        {results.length > 0 && (
          <Link to={searchAddress(baseUrl, query, area)}>
            <Translate id="odooDocs.search.all">See all results</Translate>
          </Link>
        )}
        <WaysOn search={search} onQuery={setQuery} onArea={setArea} />
      </div>
    </dialog>,
    document.body,
  );
}
