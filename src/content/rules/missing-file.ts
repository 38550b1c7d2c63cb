import {readResource} from '../compiler/resources.ts';
import {at, relativePath, type Link} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';
import type {Site} from '../checks/site.ts';
import {nearestPath} from '../checks/suggest.ts';
import {pageMeantBy} from './broken-link.ts';

export const missingFile: SiteRule = function* (site) {
  for (const link of site.links) {
    if (
      link.url === '' ||
      link.destination ||
      link.kind === 'import' ||
      pageMeantBy(link, site) !== undefined
    )
      continue;
    const message = faultOf(link, site);
    if (message) yield {...at(link), message};
  }
};

function faultOf({url, target, page}: Link, site: Site): string | undefined {
  if (target.kind === 'external') return undefined;
  if (target.kind === 'page') return `"${url}" is a page, not a picture; remove the "!"`;
  const file = target.kind === 'file' ? target.file : `static${target.address}`;
  if (site.files.has(file)) return undefined;
  if (file.startsWith('../')) {
    return `"${url}" is outside the content folder; put the file in the page's own folder`;
  }

  const guess = nearestPath(file, site.files);
  const isMiscased = guess?.toLowerCase() === file.toLowerCase();
  // The build also takes a zipped folder, a hidden file, and a file beside docs/.
  if (!isMiscased && readResource(site.folder, file).bytes) return undefined;
  if (!guess) return `no file "${url}"; correct the path, or add the file`;
  const spelt = guess.startsWith('static/')
    ? guess.slice('static'.length)
    : relativePath(page.file, guess);
  return isMiscased
    ? `"${url}" differs in letter case from the file, which fails on Linux; write "${spelt}"`
    : `no file "${url}"; did you mean "${spelt}"?`;
}
