import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import Layout from '@theme/Layout';
import type {ReactNode} from 'react';
import type {NavigationItem} from '../../content/navigation.ts';
import EditionNotices from '../Editions/Notices.tsx';
import Toctree, {ToctreeContext} from '../Toctree/index.tsx';

/** The home page of a content folder that has no docs/index.mdx. */
export default function Contents({items}: {items: NavigationItem[]}): ReactNode {
  const {title} = useDocusaurusContext().siteConfig;
  return (
    <Layout description={title}>
      <main className="container margin-vert--lg">
        <EditionNotices />
        <article className="markdown">
          <h1>{title}</h1>
          <ToctreeContext value={items}>
            <Toctree />
          </ToctreeContext>
        </article>
      </main>
    </Layout>
  );
}
