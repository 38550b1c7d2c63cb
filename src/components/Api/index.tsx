import {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

interface Props {
  kind?: string;
  id?: string;
  signature: string;
  children?: ReactNode;
}

/** The description of a class, a method, an option or the like, under its signature. */
export default function Api({kind, id, signature, children}: Props): ReactNode {
  const [, name = '', rest] = /^([^(]*)(.*)$/s.exec(signature) ?? [];
  const label = translate({id: 'odooDocs.api.link', message: 'Direct link to {name}'}, {name});
  return (
    <div className={styles.api} id={id}>
      <div className={styles.heading}>
        <code className={styles.signature}>
          <b>{name}</b>
          {rest}
        </code>
        {id && <a className="hash-link" href={`#${id}`} aria-label={label} title={label} />}{' '}
        {kind && <span className={styles.kind}>{kind}</span>}
      </div>
      {children && <div className={styles.body}>{children}</div>}
    </div>
  );
}
