import {useDoc} from '@docusaurus/plugin-content-docs/client';
import Translate from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import type {ReactNode} from 'react';
import {printAddressOf} from '../../support/print.ts';
import styles from '../CopyMarkdown/styles.module.css';
import LineIcon from '../LineIcon/index.tsx';

/** Offers a page that has children as one document. */
export default function PrintLink(): ReactNode {
  const baseUrl = useBaseUrl('/');
  const {metadata} = useDoc();
  if (!('hasChildren' in metadata && metadata.hasChildren)) return null;
  return (
    <div className={styles.tool}>
      <a className={styles.button} href={baseUrl + printAddressOf(metadata.slug)} rel="nofollow">
        <LineIcon name="printer" />
        <span className={styles.label}>
          <Translate id="odooDocs.print.section">Print section</Translate>
        </span>
      </a>
    </div>
  );
}
