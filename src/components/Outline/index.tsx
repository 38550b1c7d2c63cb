import {useDoc} from '@docusaurus/plugin-content-docs/client';
import {useThemeConfig} from '@docusaurus/theme-common';
import {translate} from '@docusaurus/Translate';
import clsx from 'clsx';
import {useEffect, useMemo, useRef, type ReactNode} from 'react';
import styles from './styles.module.css';
import {flattened, treeOf, type Branch} from './tree.ts';
import {useCurrent} from './useCurrent.ts';

interface Props {
  className?: string;
}

/** An outline with more lines than this lists only the entries of the section that is being read. */
const MAX_LINES = 30;

const title = () => translate({id: 'odooDocs.outline.title', message: 'On this page'});

function useTree(): Branch[] {
  const {toc, frontMatter} = useDoc();
  const {minHeadingLevel, maxHeadingLevel} = useThemeConfig().tableOfContents;
  const minLevel = frontMatter.toc_min_heading_level ?? minHeadingLevel;
  const maxLevel = frontMatter.toc_max_heading_level ?? maxHeadingLevel;
  return useMemo(() => treeOf(toc, minLevel, maxLevel), [toc, minLevel, maxLevel]);
}

/** The page's headings and API entries, beside it, with the one being read marked. */
export function Outline({className}: Props): ReactNode {
  const tree = useTree();
  const ids = useMemo(() => flattened(tree).map(({id}) => id), [tree]);
  const current = useCurrent(ids);

  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    const [box, link] = [nav.current, nav.current?.querySelector<HTMLElement>('[aria-current]')];
    if (!box || !link) return;
    const offset = link.offsetTop - box.scrollTop;
    if (offset < 0 || offset + link.offsetHeight > box.clientHeight)
      box.scrollTop = link.offsetTop - box.clientHeight / 2;
  }, [current]);

  const holdsCurrent = ({id, children}: Branch): boolean =>
    id === current || children.some((child) => child.isEntry && holdsCurrent(child));
  const pruned = (branch: Branch): Branch => ({
    ...branch,
    children: branch.children.filter(({isEntry}) => !isEntry || holdsCurrent(branch)).map(pruned),
  });
  return (
    <nav
      ref={nav}
      className={clsx(styles.outline, 'thin-scrollbar', className)}
      aria-label={title()}
    >
      <p className={styles.title}>{title()}</p>
      <List branches={ids.length > MAX_LINES ? tree.map(pruned) : tree} current={current} isTop />
    </nav>
  );
}

/** The same for a narrow screen. A `<details>` opens without JavaScript. */
export function FoldedOutline({className}: Props): ReactNode {
  return (
    <details className={clsx(styles.folded, className)}>
      <summary>{title()}</summary>
      <List branches={useTree()} isTop />
    </details>
  );
}

function List(props: {branches: Branch[]; current?: string; isTop?: boolean}): ReactNode {
  const {branches, current, isTop} = props;
  if (branches.length === 0) return null;
  return (
    <ul className={isTop ? 'table-of-contents' : undefined}>
      {branches.map(({id, value, isEntry, children}) => (
        <li key={id} className={isEntry ? styles.entry : undefined}>
          <a
            href={`#${id}`}
            className={id === current ? 'table-of-contents__link--active' : undefined}
            aria-current={id === current ? 'location' : undefined}
            dangerouslySetInnerHTML={{__html: value}}
          />
          <List branches={children} current={current} />
        </li>
      ))}
    </ul>
  );
}
