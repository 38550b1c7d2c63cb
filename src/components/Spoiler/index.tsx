import Translate from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

interface Props {
  title?: ReactNode;
  id?: string;
  children?: ReactNode;
}

/** A plain `<details>`: it works without JavaScript, and find-in-page opens it. */
export default function Spoiler({title, id, children}: Props): ReactNode {
  return (
    <details className={styles.spoiler} id={id}>
      <summary>{title ?? <Translate id="odooDocs.spoiler.title">Details</Translate>}</summary>
      <div className={styles.body}>{children}</div>
    </details>
  );
}
