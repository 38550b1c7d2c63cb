import type {SidebarsConfig} from '@docusaurus/plugin-content-docs';
import {sidebarsOf, type NavigationItem, type PagesById} from '../content/navigation.ts';

type SidebarItem = Extract<SidebarsConfig[string], unknown[]>[number];

export function toSidebarsConfig(pages: PagesById): SidebarsConfig {
  return Object.fromEntries(
    [...sidebarsOf(pages)].map(([name, items]) => [name, unfolded(items).map(toSidebarItem)]),
  );
}

/** A section's one top page heads its sidebar, instead of holding all of it. */
function unfolded(items: NavigationItem[]): NavigationItem[] {
  const [top] = items;
  if (top?.kind !== 'page' || top.id.includes('/')) return items;
  return [{...top, children: []}, ...top.children, ...items.slice(1)];
}

function toSidebarItem(item: NavigationItem): SidebarItem {
  const label = item.title || '…';
  if (item.kind === 'link') return {type: 'link', label, href: URL.parse(item.url)?.href ?? '#'};
  if (item.children.length === 0) return {type: 'doc', label, id: item.id};
  const items = item.children.map(toSidebarItem);
  return {type: 'category', label, link: {type: 'doc', id: item.id}, items};
}
