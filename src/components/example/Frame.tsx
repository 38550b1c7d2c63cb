import {translate} from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import {useState, type ReactNode} from 'react';
import {Button, Notice} from './controls.tsx';
import type {LinkProblem} from './link.ts';
import styles from './styles.module.css';
import type {Sharing} from './useExample.ts';

const explain = (problem: LinkProblem) =>
  problem === 'damaged'
    ? translate({
        id: 'odooDocs.example.damagedLink',
        message:
          'This link is damaged, perhaps cut short, so you are seeing the original example. Ask for the link again.',
      })
    : translate({
        id: 'odooDocs.example.newerLink',
        message:
          'This link was made by a newer version of the site, so you are seeing the original example.',
      });

interface Copy {
  query: string;
  link: string;
  succeeded: boolean;
}

async function copyLink(query: string): Promise<Copy> {
  const link = `${window.location.origin}${window.location.pathname}?${query}`;
  try {
    await navigator.clipboard.writeText(link);
    return {query, link, succeeded: true};
  } catch {
    // There is no clipboard over plain HTTP, and a reader may have refused it.
    return {query, link, succeeded: false};
  }
}

function CopyResult({link, succeeded}: Copy) {
  if (succeeded) return translate({id: 'odooDocs.example.copied', message: 'Link copied'});
  return (
    <label className={styles.field}>
      {translate({id: 'odooDocs.example.copyByHand', message: 'Copy this link'})}
      <input className={styles.input} readOnly value={link} onFocus={(e) => e.target.select()} />
    </label>
  );
}

interface FrameProps {
  title: string;
  sharing: Sharing;
  children: ReactNode;
}

/** The box around an example. Its controls are disabled until there is JavaScript to work them. */
export function Frame({title, sharing, children}: FrameProps) {
  const {name, attach, query, problem, isChanged, reset} = sharing;
  const [copy, setCopy] = useState<Copy>();
  const isBrowser = useIsBrowser();

  return (
    <fieldset
      ref={attach}
      className={styles.frame}
      aria-label={title}
      data-example={name}
      disabled={!isBrowser}
    >
      <div className={styles.header}>
        <strong>{title}</strong>
        <div role="status" className={styles.copyResult}>
          {copy?.query === query && <CopyResult {...copy} />}
        </div>
        <div className={styles.actions}>
          <Button icon="link" onClick={() => void copyLink(query).then(setCopy)}>
            {translate({id: 'odooDocs.example.copyLink', message: 'Copy link'})}
          </Button>
          <Button icon="reset" unavailable={!isChanged} onClick={reset}>
            {translate({id: 'odooDocs.example.reset', message: 'Reset'})}
          </Button>
        </div>
      </div>
      {problem && (
        <div role="alert" className={styles.section}>
          <Notice tone="warning">{explain(problem)}</Notice>
        </div>
      )}
      {children}
    </fieldset>
  );
}
