import {at, relativePath, type Link} from '../links.ts';
import type {SiteRule} from '../rule.ts';
import {zippedFiles, type Site} from '../site.ts';
import {nearestPath} from '../suggest.ts';
import {pageMeantBy} from './broken-link.ts';

export const missingFile: SiteRule = function* (site) {
  for (const link of site.links) {
    if (link.url === '' || pageMeantBy(link, site) !== undefined) continue;
    const message = faultOf(link, site);
    if (message) yield {...at(link), message};
  }
};

function faultOf({kind, url, target, page}: Link, site: Site): string | undefined {
  if (target.kind === 'external') return undefined;
  if (target.kind === 'page') return `"${url}" is a page, not a picture; remove the "!"`;
  const file = target.kind === 'file' ? target.file : `static${target.address}`;
  if (site.files.has(file)) return undefined;
  if (kind === 'link' && zippedFiles(site.folder, file)?.some((part) => site.files.has(part))) {
    return undefined;
  }
  if (!/^(docs|static)\//.test(file)) {
    return `"${url}" is outside docs/; put the file in the page's own folder`;
  }

  const guess = nearestPath(file, site.files);
  if (!guess) return `no file "${url}"; correct the path, or add the file`;
  const spelt = guess.startsWith('static/')
    ? guess.slice('static'.length)
    : relativePath(page.file, guess);
  return guess.toLowerCase() === file.toLowerCase()
    ? `"${url}" differs in letter case from the file, which fails on Linux; write "${spelt}"`
    : `no file "${url}"; did you mean "${spelt}"?`;
}
