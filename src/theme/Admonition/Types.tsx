import type {Props as AdmonitionProps} from '@theme/Admonition';
import clsx from 'clsx';
import type {ReactNode} from 'react';
import type {AdmonitionKind} from '../../content/vocabulary.ts';
import {KINDS} from './kinds.ts';
import styles from './styles.module.css';

interface Props extends AdmonitionProps {
  id?: string;
  /** An exercise's place among those of its page. */
  number?: number;
}

function Callout({type, title, id, number, className, children}: Props): ReactNode {
  const {name, icon} = KINDS[type as AdmonitionKind];
  return (
    <div
      id={id}
      className={clsx(
        'theme-admonition',
        `theme-admonition-${type}`,
        styles.callout,
        styles[type],
        className,
      )}
    >
      <p className={styles.title}>
        <svg viewBox="0 0 24 24" aria-hidden>
          <path d={icon} />
        </svg>
        {number === undefined ? (
          <span>{title ?? name()}</span>
        ) : (
          <span>
            <a href={`#${id ?? ''}`}>{name(number)}</a>
            {title && <> · {title}</>}
          </span>
        )}
      </p>
      {children}
    </div>
  );
}

export default Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, Callout]));
