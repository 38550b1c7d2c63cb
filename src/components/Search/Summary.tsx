import {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import type {Detour, Result} from '../../search/engine.ts';
import type {Marked} from '../../search/excerpt.ts';
import styles from './styles.module.css';

/** The inside of a result's link. */
export function Summary({result}: {result: Result}): ReactNode {
  const {title, section, place, excerpt, detours} = result;
  return (
    <>
      <span className={styles.title}>
        {highlighted(title)}
        {section && <span className={styles.section}> › {highlighted(section.heading)}</span>}
      </span>{' '}
      {place.length > 0 && <span className={styles.place}>{place.join(' / ')}</span>}{' '}
      <span className={styles.excerpt}>{highlighted(excerpt)}</span>
      {detours.length > 0 && (
        <span className={styles.detours}> {detours.map(explained).join(' · ')}</span>
      )}
    </>
  );
}

function explained({typed, found}: Detour): string {
  return translate(
    {id: 'odooDocs.search.detour', message: 'Matched “{found}” for “{typed}”'},
    {typed, found},
  );
}

function highlighted(pieces: Marked): ReactNode {
  return pieces.map((piece, index) => (index % 2 ? <mark key={index}>{piece}</mark> : piece));
}
