import path from 'node:path';
import {HOME} from '../addresses.ts';
import {entryFor} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';
import {listedIn} from '../directory.ts';
import {outlineOfSite} from '../navigation.ts';

/** A folder without a toctree orders itself. Where there is one, it should list every page. */
export const orphanPage: SiteRule = function* ({served: pages}) {
  const listed = listedIn([...pages.values()]);
  const strays = new Set(
    outlineOfSite(pages).strays.flatMap((item) => (item.kind === 'page' ? item.id : [])),
  );
  const parentOf = (id: string): string => {
    const folder = path.posix.dirname(id);
    if (folder === '.') return HOME;
    return (
      [folder, `${folder}/index`].find((head) => head !== id && pages.has(head)) ?? parentOf(folder)
    );
  };
  const isHomeOrdered = Boolean(pages.get(HOME)?.toctree.length);
  for (const {id, file, frontMatter} of pages.values()) {
    if (id === HOME || listed.has(id) || frontMatter.orphan || frontMatter.unlisted) continue;
    if (!strays.has(id) && !(isHomeOrdered && !id.includes('/'))) continue;
    const parent = parentOf(id);
    const where = pages.get(parent)?.file ?? 'docs/index.mdx';
    const remedy = `add "- ${entryFor(parent, id)}" to the one in ${where}, or set "orphan: true"`;
    yield {file, line: 1, message: `the page is in no toctree; ${remedy}`};
  }
};
