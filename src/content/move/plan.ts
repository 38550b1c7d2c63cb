import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {siteOf, type Site} from '../checks/site.ts';
import {addressOf} from '../addresses.ts';
import {Directory} from '../directory.ts';
import {PageStore} from '../analysis/store.ts';
import {readPages, type Page} from '../pages.ts';
import {formatProblem} from '../../support/problem.ts';
import {Refusal} from '../../support/refusal.ts';
import {applyEdits, type Edit} from './edit.ts';
import {linkEdits} from './links.ts';
import {redirectEdits} from './redirects.ts';
import {relocate, type Relocation} from './relocation.ts';
import {parentOf, toctreeEdits} from './toctrees.ts';

/** Everything that a move will do, worked out before any file is touched. */
export interface Plan extends Relocation {
  folder: string;
  /** By each file's path before the move. */
  rewrites: Map<string, {before: Buffer; after: Buffer; edits: Edit[]}>;
}

export async function planMove(
  folder: string,
  oldName: string,
  newName: string,
  cacheFolder?: string,
): Promise<Plan> {
  const relocation = relocate(folder, oldName, newName);
  const pages = readPages(folder);
  const wanted = pagesConcerned(pages, Directory.of(folder, pages), relocation);
  const store = new PageStore(folder, cacheFolder);
  const site = siteOf(await store.survey({wanted, all: pages}));
  assertReadable(site, relocation);

  const all = [linkEdits, toctreeEdits, redirectEdits].flatMap((find) => find(site, relocation));
  const rewrites: Plan['rewrites'] = new Map();
  for (const file of new Set(all.map((edit) => edit.file).sort())) {
    const full = path.join(folder, file);
    const before = existsSync(full) ? readFileSync(full) : Buffer.alloc(0);
    const edits = all.filter((edit) => edit.file === file).sort((a, b) => a.start - b.start);
    rewrites.set(file, {before, after: applyEdits(before, edits), edits});
  }
  return {...relocation, folder, rewrites};
}

/** The pages that move, those that may name the page, and its new parent. Parsing all is slow. */
function pagesConcerned(pages: Page[], directory: Directory, relocation: Relocation): Page[] {
  // A link to a page's address need not hold the name of its file.
  const ids = [...relocation.pages.keys()];
  if (ids.some((id) => directory.get(id)?.address !== addressOf(id))) return pages;
  return pages.filter((page) => mayName(page, relocation) || page.id === parentOf(relocation.to));
}

function mayName({id, text}: Page, {from, pages}: Relocation): boolean {
  // However a link encodes or escapes the name, plain letters and digits stay as they are.
  const words = path.posix.basename(from).split(/[^a-z\d]+/i);
  return pages.has(id) || words.every((word) => text.includes(word));
}

/** The links of a page that cannot be read are unknown, so it must have no part in the move. */
function assertReadable({pages}: Site, relocation: Relocation): void {
  for (const page of pages.values()) {
    const {text, isParsed, toctree, problems} = page;
    const hidesToctree = toctree.length === 0 && /^toctree *:/m.test(text);
    const obstacle = problems.find(({rule}) =>
      rule === 'front-matter' ? hidesToctree : !isParsed && /^(mdx-syntax|conflict)/.test(rule),
    );
    if (obstacle && mayName(page, relocation)) {
      throw new Refusal(
        `a page must be mended before its links can be updated:\n${formatProblem(obstacle)}`,
      );
    }
  }
}
