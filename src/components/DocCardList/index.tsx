import {useDocsSidebar} from '@docusaurus/plugin-content-docs/client';
import Original, {type Props} from '@theme/DocCardList';
import type {ReactNode} from 'react';

/** Docusaurus's takes its cards from the sidebar, and throws on a page that is in none. */
export default function DocCardList(props: Props): ReactNode {
  return (useDocsSidebar() ?? props.items) && <Original {...props} />;
}
