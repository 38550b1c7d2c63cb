import {createContext, useContext, type ReactNode} from 'react';
import type {NavigationItem} from '../../content/navigation.ts';
import PageLink from '../PageLink/index.tsx';
import styles from './styles.module.css';

/** The pages below the current one. */
export const ToctreeContext = createContext<NavigationItem[]>([]);

export default function Toctree({depth = 2}: {depth?: number}): ReactNode {
  const items = useContext(ToctreeContext);
  return items.length > 0 && <List items={items} depth={depth} className={styles.toctree} />;
}

interface ListProps {
  items: NavigationItem[];
  depth: number;
  className?: string;
}

function List({items, depth, className}: ListProps): ReactNode {
  return (
    <ul className={className}>
      {items.map((item, index) => (
        <li key={index}>
          <PageLink href={item.kind === 'link' ? item.url : encodeURI(item.address)}>
            {item.title}
          </PageLink>
          {item.kind === 'page' && item.children.length > 0 && depth > 1 && (
            <List items={item.children} depth={depth - 1} />
          )}
        </li>
      ))}
    </ul>
  );
}
