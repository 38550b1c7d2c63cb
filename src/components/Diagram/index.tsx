import {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

interface Props {
  description?: string;
  /** The SVG that Graphviz drew. */
  children: ReactNode;
}

export default function Diagram({description, children}: Props): ReactNode {
  const label = description ?? translate({id: 'odooDocs.diagram.label', message: 'Diagram'});
  return (
    <div className={styles.diagram} role="img" aria-label={label}>
      {children}
    </div>
  );
}
