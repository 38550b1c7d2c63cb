import path from 'node:path';
import {readResource} from '../compiler/resources.ts';
import {fileOf, idOf, withSlash} from '../addresses.ts';
import {at, relativePath, type Link} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';
import type {Site} from '../checks/site.ts';
import {nearestPath} from '../checks/suggest.ts';
import {flattened, topLevelOf} from '../navigation.ts';

/** The addresses that every site has, whatever its pages. */
const BUILT_IN = ['/', '/search/'];

export const brokenLink: SiteRule = function* (site) {
  const indexes = flattened(topLevelOf(site.published)).flatMap((item) =>
    item.kind === 'folder' && item.address ? item.address : [],
  );
  const hasTags = [...site.published.values()].some(({frontMatter}) => frontMatter.tags?.length);
  const isGenerated = (address: string) =>
    [...BUILT_IN, ...indexes].includes(address) || (hasTags && address.startsWith('/tags/'));
  for (const link of site.links) {
    const message = link.destination
      ? faultOfTarget(link, link.destination.id, site)
      : faultOf(link, site, isGenerated);
    if (message) yield {...at(link), message};
  }
};

function faultOfTarget({kind, url, page}: Link, id: string, {pages}: Site): string | undefined {
  const target = pages.get(id);
  if (kind !== 'link' || !target || target === page || page.frontMatter.draft) return undefined;
  if (target.isPartial)
    return `"${url}" is a partial, which has no address; link to a page that imports it`;
  if (target.frontMatter.draft)
    return `"${url}" is a draft, which a build leaves out; publish it, or remove the link`;
  return undefined;
}

function faultOf(
  link: Link,
  site: Site,
  isGenerated: (address: string) => boolean,
): string | undefined {
  const {url, target, page} = link;
  if (url === '') return 'the address is empty; add one';
  if (target.kind === 'external') return `"${url}" is not a valid web address; correct it`;
  const id = pageMeantBy(link, site);
  if (id === undefined) return undefined;
  const [address = ''] =
    target.kind === 'address'
      ? [withSlash(target.address)]
      : site.directory.addressesFor(page.id, url);
  if (isGenerated(address))
    return target.anchor && `"${url}" leads to no anchor; remove the part from #`;

  const spell = (other: string) => {
    const {address = '', file = ''} = site.directory.get(other) ?? {};
    return target.kind === 'address' ? address : relativePath(page.file, file);
  };
  const [written] = url.split('#');
  const moved = site.destinations.get(id)?.page;
  if (moved) return `the page "${written ?? ''}" has moved; link to "${spell(moved)}"`;
  // A team's own pages and plugins have addresses too, which only its build knows and checks.
  const isAmongDocs = [...site.pages.values()].some(
    (other) => topOf(other.address) === topOf(address),
  );
  if (site.allowsCode && target.kind === 'address' && !isAmongDocs) return undefined;
  const guess = nearestPath(fileOf(id), [...site.served.keys()].map(fileOf));
  const remedy = guess
    ? `did you mean "${spell(idOf(guess))}"?`
    : 'correct the path, or add the page';
  return `no page "${written ?? ''}"; ${remedy}`;
}

const topOf = (address: string) => address.split('/')[1];

const PAGE_EXTENSIONS = ['', '.mdx', '.md', '.rst', '.html'];

/** The page that a link names, rightly or not. A link to a file names none. */
export function pageMeantBy({kind, target}: Link, site: Site): string | undefined {
  if (target.kind === 'page' && kind !== 'picture') return target.id;
  if (kind !== 'link' || target.kind === 'external' || target.kind === 'page') return undefined;
  const isAddress = target.kind === 'address';
  const file = isAddress ? `static${target.address}` : target.file;
  if (site.files.has(file) || readResource(site.folder, file).bytes) return undefined;
  const name = (isAddress ? target.address : idOf(target.file)).replace(/^\/|\/$/g, '');
  if (site.pages.has(name) || (isAddress && target.address.endsWith('/'))) return name;
  const extension = path.posix.extname(name);
  return PAGE_EXTENSIONS.includes(extension)
    ? name.slice(0, name.length - extension.length)
    : undefined;
}
