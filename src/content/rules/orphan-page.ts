import path from 'node:path';
import {fileOf, HOME, resolveEntry} from '../addresses.ts';
import {entryFor} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';

export const orphanPage: SiteRule = function* ({pages}) {
  const listed = new Set(
    [...pages.values()].flatMap(({id, toctree}) =>
      toctree.map((entry) => resolveEntry(id, entry.path)).filter((child) => child !== id),
    ),
  );
  const parentOf = (id: string): string => {
    const folder = path.posix.dirname(id);
    if (folder === '.') return HOME;
    return pages.has(folder) ? folder : parentOf(folder);
  };
  for (const {id, file, frontMatter} of pages.values()) {
    if (id === HOME || listed.has(id) || frontMatter.orphan) continue;
    const parent = parentOf(id);
    const entry = entryFor(parent, id);
    const remedy = `add "- ${entry}" to the one in ${fileOf(parent)}, or set "orphan: true"`;
    yield {file, line: 1, message: `the page is in no toctree; ${remedy}`};
  }
};
