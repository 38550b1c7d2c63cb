import Head from '@docusaurus/Head';
import {useBreadcrumbsStructuredData} from '@docusaurus/plugin-content-docs/client';
import type {Props} from '@theme/DocBreadcrumbs/StructuredData';
import type {ReactNode} from 'react';

/** The stock one writes titles into the script as they are, where `</script>` would end it. */
export default function DocBreadcrumbsStructuredData({breadcrumbs}: Props): ReactNode {
  const json = JSON.stringify(useBreadcrumbsStructuredData({breadcrumbs}));
  return (
    <Head>
      <script type="application/ld+json">{json.replaceAll('<', '\\u003c')}</script>
    </Head>
  );
}
