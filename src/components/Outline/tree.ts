import type {TOCItem} from '@docusaurus/mdx-loader';

/** Below the six levels of headings come the page's `<Api>` entries, and then their members. */
const ENTRY_LEVEL = 7;

export interface Branch extends TOCItem {
  isEntry: boolean;
  children: Branch[];
}

/** The headings from `minLevel` to `maxLevel`, each with the entries that follow it. */
export function treeOf(toc: readonly TOCItem[], minLevel: number, maxLevel: number): Branch[] {
  const top: Branch[] = [];
  const open: Branch[] = [];
  for (const item of toc) {
    const isEntry = item.level >= ENTRY_LEVEL;
    if (item.level < minLevel || (item.level > maxLevel && !isEntry)) continue;
    while ((open.at(-1)?.level ?? 0) >= item.level) open.pop();
    const branch = {...item, isEntry, children: []};
    (open.at(-1)?.children ?? top).push(branch);
    open.push(branch);
  }
  return top;
}

export const flattened = (branches: Branch[]): Branch[] =>
  branches.flatMap((branch) => [branch, ...flattened(branch.children)]);
