import clsx from 'clsx';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

export function Cards({children}: {children?: ReactNode}): ReactNode {
  return <div className={styles.cards}>{children}</div>;
}

interface CardProps {
  /** Holds the link that the whole card leads to. */
  title?: ReactNode;
  tag?: string;
  large?: boolean;
  children?: ReactNode;
}

export function Card({title, tag, large, children}: CardProps): ReactNode {
  return (
    <div className={clsx(styles.card, large && styles.large)}>
      <p className={styles.title}>{title}</p>
      {children}
      {tag && <span className={clsx('badge', styles.tag)}>{tag}</span>}
    </div>
  );
}
