import Translate, {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

export function FootnotesTitle({id}: {id: string}): ReactNode {
  return (
    <p className={styles.title} id={id}>
      <Translate id="odooDocs.footnotes.title">Footnotes</Translate>
    </p>
  );
}

/** The content of the link from a footnote back to its mention. */
export function FootnoteReturn(): ReactNode {
  const label = translate({id: 'odooDocs.footnotes.return', message: 'Back to the text'});
  return (
    <span role="img" aria-label={label}>
      ↑
    </span>
  );
}
