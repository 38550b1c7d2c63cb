import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import type {Navigation} from './format.ts';

export const BUNDLED = 'odoo-docs/src/site/plugins/data-pages/bundled';

/** A route with the attribute `isData`, as Docusaurus writes it. */
const DATA_ROUTE =
  /\{\s*path: .*\s*component: ComponentCreator\('(.*)', '(\w+)'\),\s*exact: true,\s*isData: true\s*\},?\s*/g;

/** Writes the modules that the code in bundled/ imports. */
export function writeTables(
  folder: string,
  navigation: Navigation,
  imports: Record<string, string>,
): void {
  const loaders = Object.keys(imports)
    .sort()
    .map((name) => `${name}: () => import(${JSON.stringify(imports[name])}),`);
  mkdirSync(path.join(folder, 'odoo-docs'), {recursive: true});
  writeFileSync(path.join(folder, 'odoo-docs/navigation.json'), JSON.stringify(navigation));
  writeFileSync(
    path.join(folder, 'odoo-docs/components.js'),
    `export default {${loaders.join('')}};`,
  );
}

/**
 * Docusaurus and other plugins must know every route, to render it and to list it. The bundle need
 * not, so in Docusaurus's tables ours take the place of those of the pages that are data.
 */
export function replaceRoutes(folder: string): void {
  const edit = (name: string, change: (text: string) => string) =>
    writeFileSync(path.join(folder, name), change(readFileSync(path.join(folder, name), 'utf8')));
  const removed = new Set<string>();
  edit('routes.js', (code) => {
    const rest = code.replace(DATA_ROUTE, (_, address: string, hash: string) => {
      removed.add(`${address.replaceAll("\\'", "'")}-${hash}`);
      return removed.size === 1 ? '...dataRoutes, ' : '';
    });
    return `import dataRoutes from '${BUNDLED}/routes.ts';\n${rest}`;
  });
  edit('routesChunkNames.json', (json) => {
    const chunks = Object.entries(JSON.parse(json) as object);
    return JSON.stringify(Object.fromEntries(chunks.filter(([route]) => !removed.has(route))));
  });
}
