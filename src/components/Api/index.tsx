import Translate, {translate} from '@docusaurus/Translate';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

interface Props {
  kind?: string;
  id?: string;
  signature: string;
  /** The address of the code that defines it. */
  source?: string;
  children?: ReactNode;
}

/** What leads up to the name, such as `async odoo.api.`; the name; and all that follows it. */
const PARTS =
  /^((?:(?:final|abstractmethod|async|classmethod|staticmethod|property) )*@?(?:[\w$]+\.(?=[\w$]))*)(.*?)((?:\(|: | = ).*)?$/s;

/** The description of a class, a method, an option or the like, under its signature. */
export default function Api({kind, id, signature, source, children}: Props): ReactNode {
  const [, lead, name = '', rest = ''] = PARTS.exec(signature) ?? [];
  const label = translate({id: 'odooDocs.api.link', message: 'Direct link to {name}'}, {name});
  return (
    <div className={styles.api} id={id}>
      <div className={styles.heading}>
        <code className={styles.signature}>
          {lead && <span className={styles.lead}>{breakable(lead)}</span>}
          <b>{name}</b>
          {rest.replace(') -> ', ') → ')}
          {id && <a className="hash-link" href={`#${id}`} aria-label={label} title={label} />}
        </code>{' '}
        <span className={styles.notes}>
          {kind}{' '}
          {source && (
            <a href={source}>
              <Translate id="odooDocs.api.source">Source</Translate>
            </a>
          )}
        </span>
      </div>
      {children && <div className={styles.body}>{children}</div>}
    </div>
  );
}

/** A long name wraps after its dots, and not in the middle of a word. */
const breakable = (name: string) =>
  name.split(/(?<=\.)/).flatMap((part, index) => [part, <wbr key={index} />]);
