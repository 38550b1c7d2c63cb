import path from 'node:path';
import {ROOT} from './cli.ts';
import {serve} from './server.ts';
import {sharedSite} from './sites.ts';

/** Serves a site with a page for each interactive example, and resolves to its address. */
export async function serveExamples() {
  return serve(await sharedSite('examples', path.join(ROOT, 'tests/fixtures/examples')));
}

export const example = (page, name, index = 0) => page.getByRole('group', {name}).nth(index);

export const button = (scope, name) => scope.getByRole('button', {name, exact: true});

/** The cells of a table's rows, without row headings and rows of remarks, as `80.00/8/10.00`. */
export function figures(scope) {
  return scope
    .locator('tbody tr:has(th)')
    .evaluateAll((rows) =>
      rows.map((row) =>
        Array.from(row.querySelectorAll('td'), (cell) => cell.textContent).join('/'),
      ),
    );
}
