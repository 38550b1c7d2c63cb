import DocSidebarItems from '@theme-init/DocSidebarItems';
import type {Props} from '@theme/DocSidebarItems';
import {useEffect, type ReactNode} from 'react';

/** The list that a sidebar and the phone's drawer share, kept scrolled to the current page. */
export default function FollowingSidebarItems(props: Props): ReactNode {
  const {level, activePath} = props;
  useEffect(() => {
    if (level > 1) return;
    revealCurrentPage();
    // Categories slide open and shut after a navigation, which moves the link again.
    const settled = setTimeout(revealCurrentPage, SLIDE_MS);
    return () => clearTimeout(settled);
  }, [level, activePath]);
  return <DocSidebarItems {...props} />;
}

const SLIDE_MS = 500;

function revealCurrentPage(): void {
  const link = document.querySelector('.theme-doc-sidebar-menu [aria-current="page"]');
  const menu = link?.closest('.menu');
  if (!link || !menu) return;
  const [item, view] = [link.getBoundingClientRect(), menu.getBoundingClientRect()];
  const isInView = item.top >= view.top && item.bottom <= view.bottom;
  // Unlike scrollIntoView, this never moves the page itself.
  if (!isInView) menu.scrollTop += item.top - view.top - view.height / 3;
}
