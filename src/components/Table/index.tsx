import {translate} from '@docusaurus/Translate';
import {useEffect, useRef, useState, type ComponentProps, type ReactNode} from 'react';
import styles from './styles.module.css';

/** A table that scrolls inside its frame, which is a tab stop only while there is more to see. */
export default function Table(props: ComponentProps<'table'>): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [mayScroll, setMayScroll] = useState(true);

  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      setMayScroll(element.scrollWidth > element.clientWidth);
    });
    for (const box of [element, ...element.children]) observer.observe(box);
    return () => observer.disconnect();
  }, []);

  const label = translate({id: 'odooDocs.table.label', message: 'Table, scrolls sideways'});
  const reachable = {tabIndex: 0, role: 'group', 'aria-label': label};
  return (
    <div ref={frame} className={styles.frame} {...(mayScroll && reachable)}>
      <table {...props} />
    </div>
  );
}
