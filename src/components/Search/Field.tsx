import {translate} from '@docusaurus/Translate';
import type {ComponentProps, ReactNode} from 'react';
import styles from './styles.module.css';

export function Magnifier(): ReactNode {
  return (
    <svg className={styles.magnifier} viewBox="0 0 24 24" aria-hidden>
      <circle cx="10.5" cy="10.5" r="6.5" />
      <path d="m15.5 15.5 4.5 4.5" />
    </svg>
  );
}

export function Field(props: ComponentProps<'input'>): ReactNode {
  const label = translate({id: 'odooDocs.search.placeholder', message: 'Search the documentation'});
  return (
    <label className={styles.field}>
      <Magnifier />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="search"
        {...props}
      />
    </label>
  );
}
