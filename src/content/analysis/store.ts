import {existsSync} from 'node:fs';
import {availableParallelism} from 'node:os';
import path from 'node:path';
import {Tinypool} from 'tinypool';
import {fileOf} from '../addresses.ts';
import {listPageIds} from '../pages.ts';
import {sourcePath} from '../../support/package.ts';
import {Refusal} from '../../support/refusal.ts';
import {analysePage} from './analyse.ts';
import {PageCache} from './cache.ts';
import type {CompiledPage} from '../compiler/compiled-page.ts';

/** A thread takes about as long to start as this many pages take to compile. */
const PAGES_PER_THREAD = 100;

/** The parser makes much short-lived garbage, which is cheaper to collect seldom. */
const HEAP = {maxYoungGenerationSizeMb: 128};

export type CompiledPages = ReadonlyMap<string, CompiledPage>;

/** The pages of a content folder, each read once, and again when one of its files changes. */
export class PageStore {
  private readonly cache: PageCache;
  private frozen?: CompiledPages;

  constructor(
    private readonly contentFolder: string,
    cacheFolder?: string,
  ) {
    this.cache = new PageCache(contentFolder, cacheFolder && path.join(cacheFolder, 'pages'));
  }

  /** Every page, as it will stay: a build need not look at each file again at every step. */
  async freeze(): Promise<CompiledPages> {
    return (this.frozen = await this.all());
  }

  has(id: string): boolean {
    return !id.startsWith('..') && existsSync(path.join(this.contentFolder, fileOf(id)));
  }

  async get(id: string): Promise<CompiledPage> {
    const known = this.frozen?.get(id) ?? this.cache.get(id);
    return known ?? this.cache.add(await analysePage(this.contentFolder, id));
  }

  /** Every page, by id. */
  async all(): Promise<CompiledPages> {
    if (this.frozen) return this.frozen;
    const ids = listPageIds(this.contentFolder);
    if (ids.length > 0) return this.read(ids);
    const docs = path.join(this.contentFolder, 'docs');
    throw new Refusal(`${docs} has no pages; add one, such as index.mdx`);
  }

  /** Reads those that are not in the cache on as many cores as are worth using. */
  async read(ids: string[]): Promise<CompiledPages> {
    const recalled = ids.map((id) => this.cache.get(id));
    const missing = recalled.filter((page) => !page).length;
    const threads = Math.min(availableParallelism(), Math.floor(missing / PAGES_PER_THREAD));
    const filename = sourcePath('content/analysis/worker.cjs');
    const pool =
      threads > 1
        ? new Tinypool({
            filename,
            minThreads: threads,
            maxThreads: threads,
            concurrentTasksPerWorker: 4,
            resourceLimits: HEAP,
          })
        : undefined;
    const compile = async (id: string) =>
      pool
        ? this.cache.add((await pool.run([this.contentFolder, id])) as CompiledPage)
        : this.get(id);
    try {
      const pages = await Promise.all(ids.map(async (id, index) => recalled[index] ?? compile(id)));
      return new Map(pages.map((page) => [page.id, page]));
    } finally {
      await pool?.destroy();
    }
  }
}
