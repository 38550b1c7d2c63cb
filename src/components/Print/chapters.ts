import type {Sections} from '../../support/print.ts';

/** A page, at its place in the document. */
export interface Chapter {
  address: string;
  title: string;
  /** Such as `2.1`. The page that heads the document has none. */
  number: string;
  children: Chapter[];
}

/** The page at `address`, and all below it. As in the sidebar, a page shows once. */
export function chapterAt(address: string, children: Sections['children']): Chapter {
  const placed = new Set([address]);
  const grow = (parent: Omit<Chapter, 'children'>): Chapter => {
    const own = (children[parent.address] ?? []).filter((child) => !placed.has(child.address));
    for (const child of own) placed.add(child.address);
    const prefix = parent.number && `${parent.number}.`;
    return {
      ...parent,
      children: own.map((child, at) => grow({...child, number: `${prefix}${at + 1}`})),
    };
  };
  return grow({address, title: '', number: ''});
}

export function inReadingOrder(chapter: Chapter): Chapter[] {
  return [chapter, ...chapter.children.flatMap(inReadingOrder)];
}

/** Two pages may have the same anchor, so each gets its chapter's number in front. */
export function idIn({number}: Chapter, anchor?: string): string {
  return `page-${number || 0}${anchor ? `/${anchor}` : ''}`;
}

/** Whatever stands in the query, this is an address on the site. */
export function tidyAddress(given: string): string {
  const parts = given.split('/').filter((part) => !/^\.{0,2}$/.test(part));
  return `/${parts.map((part) => `${part}/`).join('')}`;
}

export function urlOf(baseUrl: string, address: string): string {
  return baseUrl + address.slice(1).split('/').map(encodeURIComponent).join('/');
}
