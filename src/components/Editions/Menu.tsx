import {useEffect, useRef, type ReactNode} from 'react';
import LineIcon from '../LineIcon/index.tsx';
import styles from './Switchers.module.css';

interface Props {
  /** For screen readers: what `summary` shows, and what it is. */
  label: string;
  summary: ReactNode;
  children: ReactNode;
}

/** A list of links that drops from the navigation bar, with or without JavaScript. */
export default function Menu({label, summary, children}: Props): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => (details.current ? closeWhenLeft(details.current) : undefined), []);
  return (
    <details ref={details} name="editions" className={styles.menu}>
      <summary aria-label={label}>
        {summary}
        <LineIcon name="chevron" />
      </summary>
      <ul>{children}</ul>
    </details>
  );
}

function closeWhenLeft(menu: HTMLDetailsElement): () => void {
  const closeIfOutside = ({target}: Event) => {
    if (!(target instanceof Node && menu.contains(target))) menu.open = false;
  };
  const closeOnEscape = ({key}: KeyboardEvent) => {
    if (key !== 'Escape' || !menu.open) return;
    menu.open = false;
    menu.querySelector('summary')?.focus();
  };
  const listening = new AbortController();
  const options = {signal: listening.signal};
  for (const type of ['pointerdown', 'focusin', 'pagehide']) {
    window.addEventListener(type, closeIfOutside, options);
  }
  window.addEventListener('keydown', closeOnEscape, options);
  return () => listening.abort();
}
