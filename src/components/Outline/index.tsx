import {useDoc} from '@docusaurus/plugin-content-docs/client';
import {translate} from '@docusaurus/Translate';
import TOCItems from '@theme/TOCItems';
import clsx from 'clsx';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

interface Props {
  className?: string;
}

const title = () => translate({id: 'odooDocs.outline.title', message: 'On this page'});

/** The page's headings, beside it, with the one being read marked. */
export function Outline({className}: Props): ReactNode {
  return (
    <nav className={clsx(styles.outline, 'thin-scrollbar', className)} aria-label={title()}>
      <p className={styles.title}>{title()}</p>
      <TOCItems
        toc={useDoc().toc}
        linkClassName="table-of-contents__link"
        linkActiveClassName="table-of-contents__link--active"
      />
    </nav>
  );
}

/** The same for a narrow screen. A `<details>` opens without JavaScript. */
export function FoldedOutline({className}: Props): ReactNode {
  return (
    <details className={clsx(styles.folded, className)}>
      <summary>{title()}</summary>
      <TOCItems toc={useDoc().toc} linkClassName={styles.link} />
    </details>
  );
}
