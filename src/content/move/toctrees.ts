import path from 'node:path';
import {entryFor} from '../checks/links.ts';
import type {Site} from '../checks/site.ts';
import {HOME, isExternal, PAGE_EXTENSION, resolveEntry} from '../addresses.ts';
import type {Page} from '../pages.ts';
import type {Edit} from './edit.ts';
import type {Relocation} from './relocation.ts';
import {toctreeSourceOf} from './toctree-source.ts';

/** Respells each entry that would no longer name its page, and hands the page to its new parent. */
export function toctreeEdits(site: Site, relocation: Relocation): Edit[] {
  const handover = handoverOf(site, relocation);
  const idAfter = (id: string) => relocation.pages.get(id) ?? id;
  const respelt = [...site.pages.values()].flatMap((page) =>
    page.toctree.flatMap(({path: entry}, index) => {
      if (isExternal(entry) || (page === handover?.page && index === handover.index)) return [];
      const [lister, child] = [idAfter(page.id), idAfter(resolveEntry(page.id, entry))];
      if (resolveEntry(lister, entry) === child) return [];
      const spelt = entry.startsWith('/') ? `/${child}` : entryFor(lister, child);
      const extension = PAGE_EXTENSION.exec(entry)?.[0] ?? '';
      return toctreeSourceOf(page)?.respell(index, spelt + extension) ?? [];
    }),
  );
  return [...respelt, ...(handover?.edits ?? [])];
}

/** A page that moves into the folder of another page with a toctree is listed there from now on. */
function handoverOf({pages}: Site, {from, to, pages: moving}: Relocation) {
  const parent = pages.get(parentOf(to));
  if (!parent || parent.id === parentOf(from)) return undefined;
  const indexIn = ({id, toctree}: Page) =>
    toctree.findIndex((entry) => resolveEntry(id, entry.path) === from);
  const listers = [...pages.values()].filter((page) => indexIn(page) >= 0 && !moving.has(page.id));
  const page = listers.find(({id}) => id === parentOf(from)) ?? listers[0];
  if (!page || listers.includes(parent)) return undefined;

  const [source, destination] = [toctreeSourceOf(page), toctreeSourceOf(parent)];
  if (!source || !destination) return undefined;
  const index = indexIn(page);
  const addition = destination.append(entryFor(parent.id, to), page.toctree[index]?.title);
  return {page, index, edits: [...source.remove(index), addition]};
}

export function parentOf(id: string): string {
  return id.includes('/') ? path.posix.dirname(id) : HOME;
}
