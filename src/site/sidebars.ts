import type {SidebarsConfig} from '@docusaurus/plugin-content-docs';
import {sidebarsOf, type NavigationItem, type PagesById} from '../content/navigation.ts';

type SidebarItem = Extract<SidebarsConfig[string], unknown[]>[number];

export function toSidebarsConfig(pages: PagesById): SidebarsConfig {
  return Object.fromEntries(
    [...sidebarsOf(pages)].map(([name, items]) => [name, toSidebarItems(unfolded(items), pages)]),
  );
}

/** A section's one top page heads its sidebar, instead of holding all of it. */
function unfolded(items: NavigationItem[]): NavigationItem[] {
  const [top] = items;
  if (top?.kind !== 'page' || top.id.includes('/')) return items;
  return [{...top, children: []}, ...top.children, ...items.slice(1)];
}

function toSidebarItems(items: NavigationItem[], pages: PagesById): SidebarItem[] {
  return items.flatMap((item, index): SidebarItem[] => {
    const own = toSidebarItem(item, pages);
    if (item.group === items[index - 1]?.group) return [own];
    // Without a heading, the gap alone ends the group before.
    const value = item.group?.replaceAll('&', '&amp;').replaceAll('<', '&lt;') || ' ';
    return [{type: 'html', value, className: 'sidebar-group'}, own];
  });
}

function toSidebarItem(item: NavigationItem, pages: PagesById): SidebarItem {
  const label = item.title || '…';
  if (item.kind === 'link') return {type: 'link', label, href: URL.parse(item.url)?.href ?? '#'};
  const page = item.kind === 'page' ? pages.get(item.id) : undefined;
  const {link, collapsed, collapsible, description, ...own} = item.category ?? {};
  const look = withoutGaps({
    label,
    key: own.key ?? page?.frontMatter.sidebar_key,
    className: own.className ?? page?.frontMatter.sidebar_class_name,
    customProps: own.customProps ?? page?.frontMatter.sidebar_custom_props,
  });
  const doc = page && ({type: 'doc', id: page.docId} as const);
  if (doc && item.children.length === 0) return {...doc, ...look};

  const index = link?.type === 'generated-index' ? {...link, slug: item.address} : undefined;
  const items = toSidebarItems(item.children, pages);
  const options = withoutGaps({link: doc ?? index, collapsed, collapsible, description});
  return {type: 'category', ...look, ...options, items};
}

/** Docusaurus tells a key that is absent from one that is undefined. */
function withoutGaps<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}
