// Stands in for @docusaurus/router.
import * as router from '@docusaurus/core/lib/client/exports/router.js';
import {mayMatch} from './may-match.ts';

export const {Redirect, useHistory, useLocation} = router;

export const matchPath = ((pathname, route) =>
  typeof route === 'string' || Array.isArray(route) || mayMatch(pathname, route)
    ? router.matchPath(pathname, route)
    : null) as typeof router.matchPath;
