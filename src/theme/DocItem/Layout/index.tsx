import {useDoc} from '@docusaurus/plugin-content-docs/client';
import ContentVisibility from '@theme/ContentVisibility';
import DocBreadcrumbs from '@theme/DocBreadcrumbs';
import DocItemContent from '@theme/DocItem/Content';
import DocItemFooter from '@theme/DocItem/Footer';
import type {Props} from '@theme/DocItem/Layout';
import DocItemPaginator from '@theme/DocItem/Paginator';
import type {ReactNode} from 'react';
import CopyMarkdown from '../../../components/CopyMarkdown/index.tsx';
import EditionNotices from '../../../components/Editions/Notices.tsx';
import {FoldedOutline, Outline} from '../../../components/Outline/index.tsx';
import PrintLink from '../../../components/Print/Link.tsx';
import Sections from '../../../components/Sections/index.tsx';
import styles from './styles.module.css';

/** Unlike the stock layout, this leaves nothing in `<article>` but the page's own text. */
export default function DocItemLayout({children}: Props): ReactNode {
  const {metadata, frontMatter, toc} = useDoc();
  const isUntranslated = 'untranslated' in frontMatter && frontMatter.untranslated === true;
  const article = (
    <article lang={isUntranslated ? 'en' : undefined}>
      <DocItemContent>{children}</DocItemContent>
    </article>
  );

  if (metadata.slug === '/' && !metadata.sidebar) {
    return (
      <div className={styles.home}>
        <EditionNotices isUntranslated={isUntranslated} />
        {article}
        <Sections />
        <div className={styles.homeTools}>
          <DocItemFooter />
          <PrintLink />
          <CopyMarkdown />
        </div>
      </div>
    );
  }

  const hasOutline = !frontMatter.hide_table_of_contents && toc.length > 0;
  return (
    <div className={styles.page}>
      <div className={styles.column}>
        <ContentVisibility metadata={metadata} />
        <EditionNotices isUntranslated={isUntranslated} />
        <div className={styles.tools}>
          <DocBreadcrumbs />
          <PrintLink />
          <CopyMarkdown key={metadata.id} />
        </div>
        {hasOutline && <FoldedOutline key={metadata.id} className={styles.foldedOutline} />}
        {article}
        <DocItemFooter />
        <DocItemPaginator />
      </div>
      {hasOutline && <Outline className={styles.outline} />}
    </div>
  );
}
