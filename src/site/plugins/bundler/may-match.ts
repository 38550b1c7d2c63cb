// React Router finds the current page by trying every page's address as a pattern, several times a
// render. That makes the time to write a site's HTML grow with the square of its size.

/** Rules out the other pages at little cost. No page's address holds a wildcard. */
export function mayMatch(
  pathname: string,
  {path, exact}: {path?: unknown; exact?: boolean},
): boolean {
  if (!exact || typeof path !== 'string') return true;
  return Math.abs(path.length - pathname.length) <= 1 && plain(path) === plain(pathname);
}

const plain = (address: string) =>
  (address.endsWith('/') ? address.slice(0, -1) : address).toLowerCase();
