import TabItem from '@theme-init/TabItem';
import type {Props} from '@theme/TabItem';
import type {ReactNode} from 'react';
import styles from './styles.module.css';

/** On paper and without JavaScript all panels show at once, so each needs its own label. */
export default function LabelledTabItem({children, ...props}: Props): ReactNode {
  return (
    <TabItem {...props}>
      <div className={styles.label}>{props.label ?? props.value}</div>
      {children}
    </TabItem>
  );
}
