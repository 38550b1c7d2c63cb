// Stands in for react-router-config.
import {useLocation} from '@docusaurus/router';
import {createElement, type ReactNode} from 'react';
import * as original from 'react-router-config/esm/react-router-config.js';
import {mayMatch} from './may-match.ts';

type Routes = original.RouteConfig[];

function candidates(routes: Routes, pathname: string): Routes {
  return routes
    .filter((route) => mayMatch(pathname, route))
    .map((route) =>
      route.routes ? {...route, routes: candidates(route.routes, pathname)} : route,
    );
}

export function matchRoutes(routes: Routes, pathname: string) {
  return original.matchRoutes(candidates(routes, pathname), pathname);
}

function CurrentRoute({routes}: {routes: Routes}): ReactNode {
  const {pathname} = useLocation();
  return original.renderRoutes(routes.filter((route) => mayMatch(pathname, route)));
}

export function renderRoutes(routes: Routes): ReactNode {
  return createElement(CurrentRoute, {routes});
}
