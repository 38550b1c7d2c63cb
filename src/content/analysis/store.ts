import {availableParallelism} from 'node:os';
import path from 'node:path';
import {Tinypool} from 'tinypool';
import {sourcePath} from '../../support/package.ts';
import {Refusal} from '../../support/refusal.ts';
import {translateCategories} from '../catalogues/categories.ts';
import {readCategories} from '../categories.ts';
import type {AnalysedPage, CompiledPage} from '../compiler/compiled-page.ts';
import {Directory} from '../directory.ts';
import type {Setting} from '../mdx/document.ts';
import type {PagesById} from '../navigation.ts';
import {listFiles, listPageFiles, type Page} from '../pages.ts';
import {analysePage} from './analyse.ts';
import {PageCache} from './cache.ts';
import {linkPages} from './link.ts';
import {settingOf} from './setting.ts';

/** A thread takes about as long to start as this many pages take to read. */
const PAGES_PER_THREAD = 100;

/** The parser makes much short-lived garbage, which is cheaper to collect seldom. */
const HEAP = {maxYoungGenerationSizeMb: 128};

export type CompiledPages = PagesById<CompiledPage>;

/** A content folder's docs/ at one moment. */
export interface Survey extends Setting, ReturnType<typeof readCategories> {
  folder: string;
  /** Everything in docs/. */
  files: string[];
  directory: Directory;
  /** With the partials and the drafts. */
  pages: ReadonlyMap<string, CompiledPage>;
  /** Those that `start` serves, and those that a build writes. */
  served: CompiledPages;
  published: CompiledPages;
}

/** The pages of a content folder, each read once, and again when one of its files changes. */
export class PageStore {
  private readonly cache: PageCache;
  private latest?: {survey: Survey; analysed: AnalysedPage[]; key: string};
  private frozen?: Survey;

  constructor(
    private readonly folder: string,
    cacheFolder?: string,
    private readonly options: Partial<Setting> = {},
  ) {
    this.cache = new PageCache(folder, cacheFolder && path.join(cacheFolder, 'pages'));
  }

  /** The pages to publish, as they will stay: a build need not look at each file at every step. */
  async freeze(): Promise<CompiledPages> {
    this.frozen = await this.survey();
    return this.all();
  }

  /** Every page that has an address, by id. The same map for as long as nothing changes. */
  async all(): Promise<CompiledPages> {
    return this.frozen?.published ?? (await this.survey()).served;
  }

  /** A page or a partial. Unless one of its own files has changed, it is as at the last survey. */
  async get(id: string): Promise<CompiledPage | undefined> {
    const known = this.latest?.survey.pages.get(id);
    if (this.frozen || (known && this.cache.isFresh(known))) return known;
    return (await this.survey()).pages.get(id);
  }

  /** With `some`, only the pages that are `wanted` are analysed, and `all` give the addresses. */
  async survey(some?: {wanted: Page[]; all: Page[]}): Promise<Survey> {
    if (this.frozen) return this.frozen;
    const {folder, latest} = this;
    const files = listFiles(folder);
    const pageFiles = some?.wanted.map(({file}) => file) ?? listPageFiles(folder, files);
    if (pageFiles.length === 0) {
      throw new Refusal(`${path.join(folder, 'docs')} has no pages; add one, such as index.mdx`);
    }
    const {allowsCode = false, language, listsMessages} = this.options;
    const setting = {...settingOf(folder, files, allowsCode), language, listsMessages};
    const analysed = await this.analyse(pageFiles, setting);
    const {categories, faults} = readCategories(folder, files);
    if (language) translateCategories(folder, categories, language);
    const key = JSON.stringify([files, [...categories], faults]);
    const isSame =
      latest?.key === key && analysed.every((page, at) => page === latest.analysed[at]);
    if (isSame) return latest.survey;

    const directory = Directory.of(folder, some?.all ?? analysed);
    const pages = linkPages(analysed, directory);
    const where = (isWanted: (page: CompiledPage) => boolean) =>
      Object.assign(new Map([...pages].filter(([, page]) => isWanted(page))), {categories});
    const served = where(({isPartial}) => !isPartial);
    const published = where(({isPartial, frontMatter}) => !isPartial && !frontMatter.draft);
    const survey = {
      folder,
      files,
      ...setting,
      categories,
      faults,
      directory,
      pages,
      served,
      published,
    };
    this.latest = {survey, analysed, key};
    return survey;
  }

  /** Reads those that are not in the cache, on as many cores as are worth using. */
  private async analyse(files: string[], setting: Setting): Promise<AnalysedPage[]> {
    const mode = JSON.stringify(setting);
    const recalled = files.map((file) => this.cache.get(file + mode));
    const missing = recalled.filter((page) => !page).length;
    const threads = Math.min(availableParallelism(), Math.floor(missing / PAGES_PER_THREAD));
    const pool =
      threads > 1
        ? new Tinypool({
            filename: sourcePath('content/analysis/worker.cjs'),
            minThreads: threads,
            maxThreads: threads,
            concurrentTasksPerWorker: 4,
            resourceLimits: HEAP,
          })
        : undefined;
    const read = async (...task: Parameters<typeof analysePage>) =>
      pool ? ((await pool.run(task)) as AnalysedPage) : analysePage(...task);
    try {
      return await Promise.all(
        files.map(
          async (file, index) =>
            recalled[index] ?? this.cache.add(file + mode, await read(this.folder, file, setting)),
        ),
      );
    } finally {
      await pool?.destroy();
    }
  }
}
