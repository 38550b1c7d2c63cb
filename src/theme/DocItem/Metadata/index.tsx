import type {PropSidebarItem} from '@docusaurus/plugin-content-docs';
import {
  useDoc,
  useDocsSidebar,
  useDocsVersion,
  useSidebarBreadcrumbs,
} from '@docusaurus/plugin-content-docs/client';
import {PageMetadata} from '@docusaurus/theme-common';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type {ReactNode} from 'react';

const MOST_TOPICS = 8;

/** A page without a paragraph is described by the pages below it, or else by those above it. */
export default function DocItemMetadata(): ReactNode {
  const {metadata, frontMatter, assets} = useDoc();
  const {title, description} = metadata;
  const site = useDocusaurusContext().siteConfig.title;
  const trail = useSidebarBreadcrumbs() ?? [];
  const topics = labelsOf(usePagesBelow()).slice(0, MOST_TOPICS).join(', ');
  const place = [site, ...labelsOf(trail.slice(0, -1)), title].join(' › ');
  return (
    <PageMetadata
      title={title}
      keywords={frontMatter.keywords}
      image={assets.image ?? frontMatter.image}
      description={description || (topics ? `${title}: ${topics}` : place)}
    />
  );
}

function usePagesBelow(): PropSidebarItem[] {
  const {slug} = useDoc().metadata;
  const {docsSidebars} = useDocsVersion();
  const [top, ...section] = useDocsSidebar()?.items ?? [];
  const current = useSidebarBreadcrumbs()?.at(-1);
  if (slug === '/') return Object.values(docsSidebars).flatMap((items) => items.slice(0, 1));
  if (current?.type === 'category') return current.items;
  return current === top ? section : [];
}

function labelsOf(items: PropSidebarItem[]): string[] {
  return items.flatMap((item) => (item.type === 'html' ? [] : item.label));
}
