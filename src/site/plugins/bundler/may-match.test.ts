import {matchRoutes} from 'react-router-config';
import {expect, test} from 'vitest';
import {mayMatch} from './may-match.ts';

const PATHS = ['/', '/sales', '/sales/', '/Sales/', '/stock/', '/sales/crm/', '/été/', '/ÉTÉ'];

test.each(PATHS)('at %s it rules out the same pages as the router', (pathname) => {
  const pages = PATHS.map((path) => ({path, exact: true}));
  expect(pages.filter((route) => mayMatch(pathname, route))).toEqual(
    pages.filter((route) => matchRoutes([route], pathname).length > 0),
  );
});

test.each([{path: '/'}, {path: '*'}, {}])('it leaves %j to the router', (route) => {
  expect(mayMatch('/sales/crm/', route)).toBe(true);
});
