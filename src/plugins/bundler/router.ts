// Stands in for @docusaurus/router. The docs theme finds the current page by trying every page's
// address as a pattern, several times a render, which took a quarter of the time to write the HTML.
import * as router from '@docusaurus/core/lib/client/exports/router.js';

export const {Redirect, useHistory, useLocation} = router;

type Options = Parameters<typeof router.matchPath>[1];

/** Rules out, by its length alone, an address that must match exactly and has no wildcard. */
export function matchPath(pathname: string, options: Options): ReturnType<typeof router.matchPath> {
  const {path, exact} = typeof options === 'object' && 'path' in options ? options : {};
  const isOtherLength = typeof path === 'string' && Math.abs(path.length - pathname.length) > 1;
  return exact && isOtherLength && !/[:*(]/.test(path) ? null : router.matchPath(pathname, options);
}
