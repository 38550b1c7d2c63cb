import {fileOf, idOf, resolveEntry} from '../addresses.ts';
import {entryFor} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';
import {nearestPath} from '../checks/suggest.ts';

export const toctreeEntry: SiteRule = function* ({pages, destinations}) {
  for (const {id, file, toctree} of pages.values()) {
    for (const {path, line} of toctree) {
      const child = resolveEntry(id, path);
      if (pages.has(child) || (/^https?:\/\//i.test(path) && URL.canParse(path))) continue;
      const meant = fileOf(destinations.get(child)?.page ?? child.replace(/\.rst$/, ''));
      const guess = nearestPath(meant, [...pages.keys()].map(fileOf));
      const remedy = guess
        ? `did you mean "${entryFor(id, idOf(guess))}"?`
        : `add ${fileOf(child)}, or remove the entry`;
      yield {file, line, message: `the toctree lists "${path}", which is not a page; ${remedy}`};
    }
  }
};
