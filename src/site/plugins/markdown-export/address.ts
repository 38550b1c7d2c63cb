/** Where a page's Markdown is served, from the site's base URL: `/a/b/` has `a/b.md`. */
export function markdownAddressOf(id: string): string {
  return `${id.split('/').map(encodeURIComponent).join('/')}.md`;
}
