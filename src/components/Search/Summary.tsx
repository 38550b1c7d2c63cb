import type {ReactNode} from 'react';
import type {Result} from '../../search/engine.ts';
import type {Marked} from '../../search/excerpt.ts';
import styles from './styles.module.css';

/** The inside of a result's link. */
export function Summary({result: {title, section, place, excerpt}}: {result: Result}): ReactNode {
  return (
    <>
      <span className={styles.title}>
        {highlighted(title)}
        {section && <span className={styles.section}> › {highlighted(section.heading)}</span>}
      </span>{' '}
      {place.length > 0 && <span className={styles.place}>{place.join(' / ')}</span>}{' '}
      <span className={styles.excerpt}>{highlighted(excerpt)}</span>
    </>
  );
}

function highlighted(pieces: Marked): ReactNode {
  return pieces.map((piece, index) => (index % 2 ? <mark key={index}>{piece}</mark> : piece));
}
