import Link from '@docusaurus/Link';
import {useActiveDocContext, useDocsSidebar} from '@docusaurus/plugin-content-docs/client';
import Home from '@theme-init/DocBreadcrumbs/Items/Home';
import type {ReactNode} from 'react';

/** A section's own page stands beside its pages in the sidebar, but above them in the trail. */
export default function HomeAndSection(): ReactNode {
  const {id = ''} = useActiveDocContext(undefined).activeDoc ?? {};
  const top = useDocsSidebar()?.items[0];
  return (
    <>
      <Home />
      {top?.type === 'link' && top.docId && id.startsWith(`${top.docId}/`) && (
        <li className="breadcrumbs__item">
          <Link className="breadcrumbs__link" to={top.href}>
            {top.label}
          </Link>
        </li>
      )}
    </>
  );
}
