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
          <Entry item={item} />
          {item.kind !== 'link' && item.children.length > 0 && depth > 1 && (
            <List items={item.children} depth={depth - 1} />
          )}
        </li>
      ))}
    </ul>
  );
}

function Entry({item}: {item: NavigationItem}): ReactNode {
  const href = item.kind === 'link' ? item.url : item.address && encodeURI(item.address);
  return href ? <PageLink href={href}>{item.title}</PageLink> : item.title;
}
