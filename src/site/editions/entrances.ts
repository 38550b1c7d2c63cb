import {copyFileSync, existsSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {editionOf, ENGLISH, newestVersion, pathOf, type Edition} from '../../support/edition.ts';
import {forwardingPage, notFoundPage, sitemapIndex} from './entrance-pages.ts';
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
    write(`${edition.version}/index.html`, forwardingPage(edition, plan));
  }
  if (!leads(newestVersion(plan.editions))) return;
  write('index.html', forwardingPage(edition, plan));
  write('404.html', notFoundPage(edition, plan));
  write('sitemap.xml', sitemapIndex(plan));
  for (const name of ROOT_FILES) {
    const file = path.join(outDir, pathOf(edition), name);
    if (existsSync(file)) copyFileSync(file, path.join(outDir, name));
  }
}
