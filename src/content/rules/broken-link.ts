import path from 'node:path';
import {readResource} from '../compiler/resources.ts';
import {addressOf, fileOf, idOf} from '../addresses.ts';
import {at, relativePath, withSlash, type Link} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';
import type {Site} from '../checks/site.ts';
import {nearestPath} from '../checks/suggest.ts';

/** The addresses that every site has, whatever its pages. */
const BUILT_IN = new Set(['/', '/search/']);

export const brokenLink: SiteRule = function* (site) {
  for (const link of site.links) {
    const message = faultOf(link, site);
    if (message) yield {...at(link), message};
  }
};

function faultOf(link: Link, site: Site): string | undefined {
  const {url, target, page} = link;
  if (url === '') return 'the address is empty; add one';
  if (target.kind === 'external') return `"${url}" is not a valid web address; correct it`;
  const id = pageMeantBy(link, site);
  if (id === undefined) return undefined;
  if (target.kind === 'page' && site.pages.has(id)) return undefined;
  if (target.kind === 'address') {
    if (site.pageAt(target.address) !== undefined) return undefined;
    if (BUILT_IN.has(withSlash(target.address)))
      return target.anchor && `"${url}" leads to no anchor; remove the part from #`;
  }

  const spell = (other: string) =>
    target.kind === 'address' ? addressOf(other) : relativePath(page.file, fileOf(other));
  const [written] = url.split('#');
  const moved = site.destinations.get(id)?.page;
  if (moved) return `the page "${written ?? ''}" has moved; link to "${spell(moved)}"`;
  const guess = nearestPath(fileOf(id), [...site.pages.keys()].map(fileOf));
  const remedy = guess
    ? `did you mean "${spell(idOf(guess))}"?`
    : 'correct the path, or add the page';
  return `no page "${written ?? ''}"; ${remedy}`;
}

const PAGE_EXTENSIONS = ['', '.mdx', '.md', '.rst', '.html'];

/** The page that a link names, rightly or not. A link to a file names none. */
export function pageMeantBy({kind, target}: Link, site: Site): string | undefined {
  if (kind !== 'link' || target.kind === 'external') return undefined;
  if (target.kind === 'page') return target.id;
  const isAddress = target.kind === 'address';
  const file = isAddress ? `static${target.address}` : target.file;
  if (site.files.has(file) || readResource(site.folder, file).bytes) return undefined;
  const name = (isAddress ? target.address : idOf(target.file)).replace(/^\/|\/$/g, '');
  if (site.pages.has(name)) return name;
  const extension = path.posix.extname(name);
  return PAGE_EXTENSIONS.includes(extension)
    ? name.slice(0, name.length - extension.length)
    : undefined;
}
