import {addressOf, HOME} from '../../../content/addresses.ts';
import type {Listing} from '../../../content/directory.ts';

/** Where a page's Markdown is published, from the site's base URL: `/a/b/` has `a/b.md`. */
export function markdownFileOf({id, address}: Listing): string {
  return `${address === addressOf(id) ? id : address.slice(1, -1) || HOME}.md`;
}

export function markdownAddressOf(page: Listing): string {
  return markdownFileOf(page).split('/').map(encodeURIComponent).join('/');
}
