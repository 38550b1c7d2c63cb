import type {Props} from '@theme/Root';
import {useEffect, useLayoutEffect, type ReactNode} from 'react';

export default function Root({children}: Props): ReactNode {
  useLayoutEffect(stopPrefetching, []);
  useEffect(openSpoilersWhilePrinting, []);
  return children;
}

/** Docusaurus would download the page behind every link in sight. It still does on hover or touch. */
function stopPrefetching(): void {
  window.docusaurus = {...window.docusaurus, prefetch: () => false};
}

function openSpoilersWhilePrinting(): () => void {
  const opened: HTMLDetailsElement[] = [];
  const open = () => {
    opened.push(...document.querySelectorAll<HTMLDetailsElement>('article details:not([open])'));
    for (const details of opened) details.open = true;
  };
  const close = () => {
    for (const details of opened.splice(0)) details.open = false;
  };
  const listening = new AbortController();
  window.addEventListener('beforeprint', open, {signal: listening.signal});
  window.addEventListener('afterprint', close, {signal: listening.signal});
  return () => listening.abort();
}
