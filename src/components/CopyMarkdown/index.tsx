import Head from '@docusaurus/Head';
import {useDoc} from '@docusaurus/plugin-content-docs/client';
import Translate, {translate} from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import {useEffect, useState, type ReactNode} from 'react';
import LineIcon from '../LineIcon/index.tsx';
import styles from './styles.module.css';

const CONFIRMATION_MS = 2000;

export default function CopyMarkdown(): ReactNode {
  const {markdownAddress = ''} = useDoc().metadata as {markdownAddress?: string};
  const url = useBaseUrl('/') + markdownAddress;
  const [isCopied, setIsCopied] = useState(false);

  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setIsCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  const onClick = () => {
    copyFrom(url).then(
      () => setIsCopied(true),
      // Without a clipboard, as on plain HTTP, the reader can still copy from the file itself.
      () => location.assign(url),
    );
  };
  return (
    <div className={styles.tool}>
      <Head>
        <link rel="alternate" type="text/markdown" href={url} />
      </Head>
      <button type="button" className={styles.button} onClick={onClick}>
        <LineIcon name={isCopied ? 'check' : 'copy'} />
        <span className={styles.label}>
          <Translate id="odooDocs.markdown.copy">Copy as Markdown</Translate>
        </span>
      </button>
      <span role="status" className={styles.status}>
        {isCopied && translate({id: 'odooDocs.markdown.copied', message: 'Copied'})}
      </span>
    </div>
  );
}

async function copyFrom(url: string): Promise<void> {
  const text = fetch(url).then(async (response) => {
    if (!response.ok) throw new Error(`${url}: ${response.status}`);
    return new Blob([await response.text()], {type: 'text/plain'});
  });
  // Safari allows writing only during the click, so the clipboard is handed a promise.
  await navigator.clipboard.write([new ClipboardItem({'text/plain': text})]);
}
