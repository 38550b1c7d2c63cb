import Head from '@docusaurus/Head';
import type {ReactNode} from 'react';
import {useMediaUrl} from '../Page/media-url.ts';
import styles from './styles.module.css';

/** `html` is KaTeX's output, in which the author's text is escaped. */
export default function Formula({html, isBlock}: {html: string; isBlock: boolean}): ReactNode {
  const content = {dangerouslySetInnerHTML: {__html: html}};
  return (
    <>
      <Head>
        <link rel="stylesheet" href={`${useMediaUrl()}katex/katex.min.css`} />
      </Head>
      {isBlock ? (
        // A wide formula scrolls, which a keyboard can do only once it has the focus.
        <div className={styles.block} tabIndex={0} {...content} />
      ) : (
        <span className={styles.inline} {...content} />
      )}
    </>
  );
}
