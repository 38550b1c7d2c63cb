import Original from '@theme-init/BlogPostItem/Content';
import type {Props} from '@theme/BlogPostItem/Content';
import type {ReactNode} from 'react';
import Stock from 'odoo-docs/src/components/Page/Stock.tsx';

export default function BlogPostItemContent(props: Props): ReactNode {
  return (
    <Stock>
      <Original {...props} />
    </Stock>
  );
}
