// The printable document, as the compiler, its plugin and the browser know it.
// Paths are below the site's base URL.

/** No page is likely to have this address, as one might have /print/. */
export const PRINT_ROUTE = '-/print/';

export const SECTIONS_FILE = 'assets/print/sections.json';

/** A file of its own, since the bundler would add a module's CSS to every first visit. */
export const STYLES_FILE = 'assets/print/print.css';

/** By a page's address, for the pages that have any. */
export interface Sections {
  children: Partial<Record<string, {address: string; title: string}[]>>;
  /** How many Mermaid diagrams, which only a browser can draw. */
  diagrams: Partial<Record<string, number>>;
}

/** Of the document that joins the page at `address` and those below it. */
export function printAddressOf(address: string): string {
  return `${PRINT_ROUTE}?page=${address.split('/').map(encodeURIComponent).join('/')}`;
}
