import Link from '@docusaurus/Link';
import type {PropSidebarItem} from '@docusaurus/plugin-content-docs';
import {findFirstSidebarItemLink, useDocsVersion} from '@docusaurus/plugin-content-docs/client';
import {translate} from '@docusaurus/Translate';
import type {CSSProperties, ReactNode} from 'react';
import LineIcon from '../LineIcon/index.tsx';
import {audienceOf} from './audiences.ts';
import styles from './styles.module.css';

/** More would push the other sections out of sight. The section's own page leads to the rest. */
const MOST_PAGES = 14;

interface Entry {
  label: string;
  href: string;
}

/** A card for each sidebar: whom it is for, and its first level of pages. */
export default function Sections(): ReactNode {
  const sidebars = Object.entries(useDocsVersion().docsSidebars);
  if (sidebars.length === 0) return null;
  return (
    <nav
      className={styles.sections}
      aria-label={translate({id: 'odooDocs.sections.label', message: 'Sections'})}
    >
      {sidebars.map(([name, items]) => (
        <Section key={name} name={name} entries={unfolded(items).flatMap(entryOf)} />
      ))}
    </nav>
  );
}

/** A folder that is all of its sidebar heads its card. */
function unfolded(items: PropSidebarItem[]): PropSidebarItem[] {
  const [top, ...rest] = items;
  return top?.type === 'category' && rest.length === 0 ? [top, ...top.items] : items;
}

function entryOf(item: PropSidebarItem): Entry[] {
  const href = findFirstSidebarItemLink(item);
  return item.type !== 'html' && href ? [{label: item.label, href}] : [];
}

function Section({name, entries: [top, ...pages]}: {name: string; entries: Entry[]}): ReactNode {
  if (!top) return null;
  const {icon, hue, purpose} = audienceOf(name);
  const colours = {'--hue': `var(--hue-${hue})`, '--tint': `var(--tint-${hue})`} as CSSProperties;
  return (
    <div className={styles.section} style={colours}>
      <div className={styles.head}>
        <span className={styles.icon}>
          <LineIcon name={icon} />
        </span>
        <div>
          <h2>
            <Link to={top.href}>{top.label}</Link>
          </h2>
          {purpose && <p>{purpose}</p>}
        </div>
      </div>
      {pages.length > 0 && (
        <ul className={styles.pages}>
          {pages.slice(0, MOST_PAGES).map(({label, href}) => (
            <li key={href}>
              <Link to={href}>{label}</Link>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
