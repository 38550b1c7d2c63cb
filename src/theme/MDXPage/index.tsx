import Original from '@theme-init/MDXPage';
import type {Props} from '@theme/MDXPage';
import type {ReactNode} from 'react';
import Stock from 'odoo-docs/src/components/Page/Stock.tsx';

export default function MDXPage(props: Props): ReactNode {
  return (
    <Stock>
      <Original {...props} />
    </Stock>
  );
}
