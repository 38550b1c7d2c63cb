import {copyFileSync, existsSync, renameSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {
  editionOf,
  ENGLISH,
  folderOf,
  newestVersion,
  pathOf,
  type Edition,
} from '../../support/edition.ts';
import {forwardingPage, notFoundPage, ownName, sitemapIndex} from './entrance-pages.ts';
import type {Plan} from './plan.ts';

/** Hosts and crawlers look for these only at the root. */
const ROOT_FILES = ['llms.txt', 'robots.txt', 'CNAME', '.nojekyll'];

/**
 * Writes the files outside `edition` that lead to it. Each is the work of one edition, so sites
 * that were built apart can be merged in any order.
 */
export function writeEntrances(edition: Edition, plan: Plan, outDir: string): void {
  const write = (file: string, text: string) => writeFileSync(path.join(outDir, file), text);
  const leads = (version?: string) => {
    const first = editionOf(plan.editions, version);
    return first && pathOf(first) === pathOf(edition);
  };

  if (leads(edition.version) && edition.language !== ENGLISH) {
    write(path.join(edition.version, 'index.html'), forwardingPage(edition, plan));
  }
  if (!leads(newestVersion(plan.editions))) return;
  const own = (names: string[]) =>
    names
      .map((name) => ({name, file: path.join(outDir, folderOf(edition), name)}))
      .filter(({file}) => existsSync(file));
  if (folderOf(edition)) {
    write('index.html', forwardingPage(edition, plan));
    for (const {name, file} of own(ROOT_FILES)) copyFileSync(file, path.join(outDir, name));
  } else {
    for (const {name, file} of own(['404.html', 'sitemap.xml'])) {
      renameSync(file, path.join(outDir, ownName(edition, name)));
    }
  }
  write('404.html', notFoundPage(edition, plan));
  write('sitemap.xml', sitemapIndex(plan));
}
