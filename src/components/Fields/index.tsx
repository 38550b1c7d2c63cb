import type {ReactNode} from 'react';
import styles from './styles.module.css';

/** A compact list of named values, such as a function's parameters and result. */
export function Fields({children}: {children?: ReactNode}): ReactNode {
  return <dl className={styles.fields}>{children}</dl>;
}

export function Field({name, children}: {name: string; children?: ReactNode}): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}
